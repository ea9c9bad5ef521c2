import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import type { App } from '../actions/app.ts'
import type { Admin } from '../domain/accounts/admin.ts'
import type { Lang } from '../domain/lang.ts'

export interface WebEnv {
  Bindings: Partial<HttpBindings>
  /** `lang` is the language in which this request is answered. */
  Variables: { app: App; lang: Lang; requestId: string }
}

/** For routes that need a signed-in admin. */
export interface AdminEnv {
  Bindings: WebEnv['Bindings']
  Variables: WebEnv['Variables'] & { admin: Admin }
}

export type WebContext = Context<WebEnv>
export type AdminContext = Context<AdminEnv>
