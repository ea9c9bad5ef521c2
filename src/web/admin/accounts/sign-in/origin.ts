import { createMiddleware } from 'hono/factory'
import { Refusal } from '../../../../domain/refusal.ts'
import { accountProblems } from '../../../../i18n/accounts/problems.ts'
import { wordedProblem } from '../../../../i18n/wording.ts'
import type { WebContext, WebEnv } from '../../../env.ts'
import { bearerOf } from './bearer.ts'

const safeMethods = new Set(['GET', 'HEAD', 'OPTIONS'])

function isFromThisSite(c: WebContext): boolean {
  const { adminUrl, hasPublicUrl } = c.var.app.settings
  const origin = c.req.header('Origin')
  if (origin && origin !== 'null') {
    return origin === adminUrl || (!hasPublicUrl && origin === new URL(c.req.url).origin)
  }
  const site = c.req.header('Sec-Fetch-Site')
  if (site) return site === 'same-origin'
  // A request with no Origin and no cookie is from a script, and has no session that could be misused.
  return !origin && !c.req.header('Cookie')
}

export function foreignOrigin(adminUrl: string): Refusal {
  const problem = wordedProblem(null, 'FOREIGN_ORIGIN', accountProblems, (t) => t.foreignOrigin(adminUrl))
  return new Refusal([problem], 'FORBIDDEN')
}

/** Hono's own CSRF middleware checks only form bodies. This checks every unsafe request. */
export const sameOrigin = createMiddleware<WebEnv>((c, next) => {
  // Another site cannot make a browser send a token, and the cookie of a request that has one is not read.
  if (safeMethods.has(c.req.method) || bearerOf(c) || isFromThisSite(c)) return next()
  throw foreignOrigin(c.var.app.settings.adminUrl)
})
