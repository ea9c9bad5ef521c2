import { buffer } from 'node:stream/consumers'
import { Hono, type MiddlewareHandler } from 'hono'
import { accentStyles, logoBlob, siteLogoPath } from '../../domain/site/brand.ts'
import { brandFolder } from '../../domain/site/paths.ts'
import type { WebEnv } from '../env.ts'
import { wanted } from '../respond.ts'

const forEver = { 'Cache-Control': 'public, max-age=31536000, immutable' }
const maxWaitMs = 1000

/** Brings `app.site.known()` up to date. A page is still shown while the database is down, but is not cached. */
const withCurrentSite: MiddlewareHandler<WebEnv> = async (c, next) => {
  if (wanted(c) !== 'page') return next()
  const { site, log } = c.get('app')
  let timer: NodeJS.Timeout | undefined
  const isCurrent = await new Promise((resolve) => {
    timer = setTimeout(resolve, maxWaitMs, false)
    site.current().then(resolve, (err) => {
      log.warn({ err }, 'The site’s settings could not be read')
      resolve(false)
    })
  })
  clearTimeout(timer)
  if (!isCurrent) c.set('keepPage', undefined)
  return next()
}

/** Goes before every route that renders a public page. */
export const brandRoutes = new Hono<WebEnv>()
  .get(`${brandFolder}/:name`, async (c, next) => {
    const name = c.req.param('name')
    const styles = accentStyles(name)
    if (styles) return c.body(styles, 200, { ...forEver, 'Content-Type': 'text/css; charset=utf-8' })

    const { site, blobs } = c.var.app
    const logo = /^logo-[\da-f-]{36}\.png$/.test(name) && (await site.current()).logo
    if (!logo) return next()
    // Emails that were sent earlier name an earlier logo.
    if (c.req.path !== siteLogoPath(logo)) return c.redirect(siteLogoPath(logo))
    const png = await blobs.read(logoBlob(logo))
    if (!png) return next()
    return c.body(new Uint8Array(await buffer(png)), 200, {
      ...forEver,
      'Content-Type': 'image/png',
      'Cross-Origin-Resource-Policy': 'cross-origin',
    })
  })
  .use(withCurrentSite)
