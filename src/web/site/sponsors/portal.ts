import type { Context } from 'hono'
import { createMiddleware } from 'hono/factory'
import { sponsorOfToken } from '../../../actions/sponsors/portal-link.ts'
import { isLang, type Lang } from '../../../domain/lang.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { withoutGluedMarks } from '../../../domain/site/pasted-address.ts'
import { portalPath } from '../../../domain/site/paths.ts'
import type { Sponsor } from '../../../domain/sponsors/sponsor.ts'
import { portalWording } from '../../../i18n/sponsors/portal.ts'
import { wordedProblem } from '../../../i18n/wording.ts'
import type { WebEnv } from '../../env.ts'
import { renderSite } from '../render.ts'

export interface PortalEnv extends WebEnv {
  Variables: WebEnv['Variables'] & { sponsor: Sponsor; token: string }
}

export type PortalContext = Context<PortalEnv>

const privateHeaders = {
  // Without `no-transform`, Cloudflare would rewrite the people's addresses.
  'Cache-Control': 'no-store, no-transform',
  'Referrer-Policy': 'no-referrer',
  'X-Robots-Tag': 'noindex, nofollow',
}

/** Finds the sponsor and the language. Every answer behind it gets the private headers, errors too. */
export const openPortal = createMiddleware<PortalEnv>(async (c, next) => {
  for (const [name, value] of Object.entries(privateHeaders)) c.header(name, value)
  const token = withoutGluedMarks(c.req.param('token') ?? '')
  const sponsor = await sponsorOfToken(c.var.app, token)
  const asked = c.req.query('lang')
  if (isLang(asked)) c.set('lang', asked)
  else if (sponsor && c.req.path.startsWith(portalPath)) c.set('lang', sponsor.lang)
  if (!sponsor)
    throw new Refusal([wordedProblem(null, 'NOT_FOUND', portalWording, (t) => t.ended)], 'NOT_FOUND')
  c.set('sponsor', sponsor)
  c.set('token', token)
  await next()
})

type Query = Record<string, string | undefined>

/** An address within the private page, which keeps the language unless `query` names another. */
export function portalUrl(c: PortalContext, page: string, query: Query = {}): string {
  const given = Object.entries({ lang: c.var.lang, ...query }).filter(([, value]) => value)
  return `${portalPath}/${c.var.token}${page}?${new URLSearchParams(given)}`
}

export function portalPage(
  c: PortalContext,
  title: string,
  body: string,
  page: string,
  query: Query,
): string {
  const pathIn = (lang: Lang): string => portalUrl(c, page, { ...query, lang })
  return renderSite(c.var.app, c.var.lang, { title, body, pathIn })
}
