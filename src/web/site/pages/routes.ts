import { Hono } from 'hono'
import { langs } from '../../../domain/lang.ts'
import { redirectOf } from '../../../domain/site/pasted-address.ts'
import { listingPath, sitemapFolder, sitemapPath } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { showFeed } from '../discovery/feed.ts'
import { showRobots, showSitemap, showSitemapPart } from '../discovery/sitemap.ts'
import { showImage } from '../images/image.ts'
import { showDetails } from './details.ts'
import { showListing, showTermListing } from './listing.ts'
import { limitSearches } from './search-limit.ts'

const inEachLanguage = new Hono<WebEnv>()
  .get('/', limitSearches, (c) => showListing(c, null))
  .get('/feed.xml', showFeed)
  .get('/categories/:slug', limitSearches, (c) => showTermListing(c, 'category', c.req.param('slug')))
  .get('/topics/:slug', limitSearches, (c) => showTermListing(c, 'topic', c.req.param('slug')))
  .get('/:slug', (c) => showDetails(c, c.req.param('slug')))
  .get('/:slug/images/:name', (c) => showImage(c, c.req.param('slug'), c.req.param('name')))

export const pageRoutes = new Hono<WebEnv>()
  .get('*', async (c, next) => {
    const { pathname, search } = new URL(c.req.url)
    const redirect = redirectOf(pathname)
    return redirect ? c.redirect(redirect.path + search, redirect.status) : next()
  })
  .get(sitemapPath, showSitemap)
  .get(`${sitemapFolder}/:name`, (c) => showSitemapPart(c, c.req.param('name')))
  .get('/sitemap.xml', showSitemap)
  .get('/robots.txt', showRobots)

for (const lang of langs) pageRoutes.route(listingPath(lang), inEachLanguage)
