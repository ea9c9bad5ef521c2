import type { App } from '../../actions/app.ts'
import { queueJobs } from '../../actions/outbox/queue-jobs.ts'
import { replaceBrokenLinks, storedLinks } from '../../db/links/broken-links.ts'
import { hasOfflineFile, saveScanReport, visibilityBySlug } from '../../db/links/link-scans.ts'
import { transact } from '../../db/transact.ts'
import { type BrokenLink, linkedSlug, longestUrl } from '../../domain/links.ts'
import { linkScanJob } from '../../domain/outbox/new-jobs.ts'
import { sitemapPath } from '../../domain/site/paths.ts'
import { publicStatus } from '../../domain/site/visibility.ts'
import { day, minute } from '../../domain/time.ts'
import type { Crawl } from '../../services/links/crawl.ts'
import { scanRoute } from '../../services/links/route.ts'
import type { JobArea } from '../outbox/handler.ts'

const limits = { sitemaps: 50, pages: 10_000, links: 5000, ms: 2 * minute }
const unreadShown = 10

async function findBrokenLinks(app: App): Promise<{ found: BrokenLink[]; crawl: Crawl }> {
  const { settings } = app
  const { crawlSitemaps } = await import('../../services/links/crawl.ts')
  const files = await visibilityBySlug(app.db)
  const now = app.clock.now()
  const found = new Map<string, BrokenLink>()

  function checkLink(pageUrl: string, link: URL): void {
    const slug = linkedSlug(link, settings.publicUrl)
    const status = slug === null ? 200 : publicStatus(files.get(slug) ?? null, now)
    if (slug === null || status === 200 || pageUrl.length > longestUrl) return
    const linkUrl = (link.origin + link.pathname).slice(0, longestUrl)
    if (found.size < limits.links) found.set(`${pageUrl} ${linkUrl}`, { pageUrl, linkUrl, slug, status })
  }

  // Other sites come first. This site's links are made from its data, and seldom break.
  const crawl = await crawlSitemaps(
    [...settings.linkScanSitemaps, settings.publicUrl + sitemapPath],
    { route: (url) => scanRoute(settings, url), deadline: AbortSignal.timeout(limits.ms) },
    limits,
    (pageUrl, links) => {
      for (const link of links) checkLink(pageUrl, link)
    },
  )
  const wasCutShort = crawl.wasCutShort || found.size === limits.links
  return { found: [...found.values()], crawl: { ...crawl, wasCutShort } }
}

/** A page that could not be read keeps the broken links that an earlier scan found on it. */
function ofUnreadPages(known: BrokenLink[], crawl: Crawl): BrokenLink[] {
  const [read, unread] = [new Set(crawl.read), new Set(crawl.unreadPages)]
  const mayHaveMissedAny = crawl.wasCutShort || crawl.unreadSitemaps.length > 0
  return known.filter(({ pageUrl }) => (mayHaveMissedAny ? !read.has(pageUrl) : unread.has(pageUrl)))
}

async function scanLinks(app: App): Promise<void> {
  // Another process may have made the archive a moment ago, and this one's page cache not know of it yet.
  app.signals.emit('public-changed')
  const { found, crawl } = await findBrokenLinks(app)
  const unread = [...crawl.unreadSitemaps, ...crawl.unreadPages]
  const finishedAt = app.clock.now()

  await transact(app.db, async (trx) => {
    await saveScanReport(trx, {
      finishedAt,
      pagesRead: crawl.read.length,
      unreadCount: unread.length,
      unread: unread.slice(0, unreadShown),
      wasCutShort: crawl.wasCutShort,
    })
    const kept = ofUnreadPages(await storedLinks(trx), crawl)
    await replaceBrokenLinks(trx, [...found, ...kept].slice(0, limits.links), finishedAt)
  })
}

/** With no other site to read and no file offline, there can be no broken link. */
async function queueDailyScan(app: App): Promise<void> {
  if (app.settings.linkScanSitemaps.length > 0 || (await hasOfflineFile(app.db)))
    await queueJobs(app, app.db, linkScanJob)
}

export const linkJobs: JobArea = {
  handlers: { 'scan-links': scanLinks },
  recurring: [{ name: 'scan-links', everyMs: day, run: queueDailyScan }],
}
