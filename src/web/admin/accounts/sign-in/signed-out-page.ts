import { createMiddleware } from 'hono/factory'
import { parseAccept } from 'hono/utils/accept'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { direction, isLang, langs } from '../../../../domain/lang.ts'
import { withoutGluedMarks } from '../../../../domain/site/pasted-address.ts'
import { signInWording } from '../../../../i18n/accounts/sign-in.ts'
import { ownLanguageNames } from '../../../../i18n/names.ts'
import { renderWith } from '../../../../services/views.ts'
import { barePage, uiOf } from '../../render.ts'
import type { SessionContext, SessionEnv } from './session.ts'

/** The language in `?lang=`, or else the browser's. After sign-in, the admin's own language replaces it. */
export const browserLanguage = createMiddleware<SessionEnv>((c, next) => {
  const accepted = parseAccept(c.req.header('Accept-Language') ?? '').filter(({ q }) => q > 0)
  const codes = accepted.map(({ type }) => type.toLowerCase().split('-')[0])
  c.set('lang', [c.req.query('lang'), ...codes].find(isLang) ?? 'en')
  return next()
})

/** Another signed-out page's address, keeping the chosen language and the page to come back to. */
export function withLangAndNext(c: SessionContext, path: string): string {
  const kept = Object.entries(c.req.query()).filter(([name]) => name === 'lang' || name === 'next')
  return kept.length > 0 ? `${path}?${new URLSearchParams(kept)}` : path
}

export function linkToken(c: SessionContext): string {
  return withoutGluedMarks(c.req.query('token') ?? '')
}

type Frame = Omit<Views['admin/accounts/sign-in/card'], 'title' | 'body'>

interface Address {
  path: string
  query: Record<string, string>
}

/** The language links load this page again, or `languagesAt` for a page that cannot be loaded twice. */
export function signedOutPage<Name extends ViewIn<'admin/accounts/sign-in'>>(
  c: SessionContext,
  view: Name,
  data: ViewRest<`admin/accounts/sign-in/${Name}`, Frame> & { title: string; languagesAt?: Address },
  status?: ContentfulStatusCode,
): Response {
  const { path, query } = data.languagesAt ?? { path: '', query: c.req.query() }
  const languages = langs.map((lang) => ({
    name: ownLanguageNames[lang],
    attrs: {
      href: `${path}?${new URLSearchParams({ ...query, lang })}`,
      lang,
      dir: direction(lang),
      'aria-current': lang === c.var.lang ? 'true' : null,
    },
  }))
  const links = {
    signIn: withLangAndNext(c, '/admin/login'),
    forgot: withLangAndNext(c, '/admin/forgot-password'),
  }
  const frame: Frame = { ui: uiOf(c), t: signInWording[c.var.lang], links, languages }
  const body = renderWith<`admin/accounts/sign-in/${Name}`, Frame>(
    `admin/accounts/sign-in/${view}`,
    frame,
    data,
  )
  return c.html(barePage(c, { title: data.title, body }), status)
}
