import { html } from 'hono/html'
import { direction, isLang, type Lang } from '../domain/lang.ts'
import { isAdminPath, langOfPath } from '../domain/site/paths.ts'
import { outageWording } from '../i18n/site/outage.ts'
import type { EdgeContext } from './origin.ts'

const code = 'UNAVAILABLE'

/** A public address names its language. For the control panel, the browser's is the best guess. */
function langOf(c: EdgeContext): Lang {
  if (!isAdminPath(c.req.path)) return langOfPath(c.req.path)
  const wanted = c.req.header('Accept-Language')?.slice(0, 2)
  return isLang(wanted) ? wanted : 'en'
}

function page(lang: Lang): ReturnType<typeof html> {
  const t = outageWording[lang]
  return html`<!doctype html>
<html lang="${lang}" dir="${direction(lang)}">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${t.heading}</title>
<style>
  :root { color-scheme: light dark; font: 1.125rem/1.6 system-ui, sans-serif }
  main { max-inline-size: 32rem; margin: 22vh auto 0; padding-inline: 1.5rem }
  h1 { font: 600 2.25rem/1.2 Georgia, serif }
</style>
<main><p>${t.site}</p><h1>${t.heading}</h1><p>${t.message}</p></main>
</html>`
}

/** The 503 for when the origin does not answer: a fragment, a page or JSON, like the origin's own errors. */
export function unavailable(c: EdgeContext): Response | Promise<Response> {
  const lang = langOf(c)
  const { message } = outageWording[lang]
  c.status(503)
  c.header('Retry-After', '30')
  c.header('Cache-Control', 'no-store')
  // This page can stand at a private address, such as an emailed link's.
  c.header('Referrer-Policy', 'no-referrer')
  c.header('Content-Security-Policy', "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'")

  if (c.req.header('HX-Request')) {
    // In the request's own target, this would replace the form and all that was typed in it.
    c.header('HX-Retarget', '#alerts')
    c.header('HX-Reswap', 'innerHTML')
    return c.html(html`<div class="banner banner-danger" role="alert">${message}</div>`)
  }
  if (!c.req.header('Accept')?.includes('application/json')) return c.html(page(lang))
  const { en, ar, fr } = outageWording
  const error = { field: null, code, message_en: en.message, message_ar: ar.message, message_fr: fr.message }
  return c.json({ code, message, errors: [error] })
}
