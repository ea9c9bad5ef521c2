import type { Context } from 'hono'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import type { AdminEnv } from '../env.ts'
import { respond } from '../respond.ts'
import type { Section } from './navigation.ts'
import { adminPage } from './render.ts'

export interface Shown {
  title: string
  section: Section
  json: object
  /** Makes the HTML, which a request for JSON never needs. */
  body(): string | Promise<string>
}

/** Answers with JSON, a fragment or a page, for a screen whose fragment is all of the page's content. */
export function showPage<Env extends AdminEnv>(
  c: Context<Env>,
  { json, body, ...frame }: Shown,
  status?: ContentfulStatusCode,
): Promise<Response> {
  const page = async (): Promise<string> => adminPage(c, { ...frame, body: await body() })
  return respond(c, { json: () => json, fragment: body, page }, status)
}
