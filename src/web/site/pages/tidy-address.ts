import type { Next } from 'hono'
import { redirectOf } from '../../../domain/site/pasted-address.ts'
import type { WebContext } from '../../env.ts'

/** Leads from the site's root to the listing, and from a loosely written address to the page's own. */
export async function tidyAddress(c: WebContext, next: Next): Promise<Response | undefined> {
  const { pathname, search } = new URL(c.req.url)
  const redirect = redirectOf(pathname)
  if (redirect) return c.redirect(redirect.path + search, redirect.status)
  await next()
}
