import { parseLinks, parseSitemap } from './parse.ts'
import { type Access, readText } from './read-text.ts'

export interface Crawl {
  read: string[]
  unreadPages: string[]
  unreadSitemaps: string[]
  wasCutShort: boolean
}

export interface CrawlLimits {
  sitemaps: number
  pages: number
}

const pagesAtOnce = 4

async function listPages(
  sitemaps: string[],
  access: Access,
  limits: CrawlLimits,
  crawl: Crawl,
): Promise<string[]> {
  const pages = new Set<string>()
  // The loop also visits what is added while it runs. As a set, it reads no sitemap twice.
  const queue = new Set(sitemaps)
  let opened = 0
  for (const sitemap of queue) {
    if (++opened > limits.sitemaps || pages.size > limits.pages) {
      crawl.wasCutShort = true
      break
    }
    try {
      const { isIndex, entries } = parseSitemap(await readText(new URL(sitemap), access))
      for (const { href } of entries) (isIndex ? queue : pages).add(href)
    } catch {
      crawl.unreadSitemaps.push(sitemap)
    }
  }
  if (pages.size > limits.pages) crawl.wasCutShort = true
  return [...pages].slice(0, limits.pages)
}

/** Reads the pages that the sitemaps list and gives their links to `onPage`. It follows no link. */
export async function crawlSitemaps(
  sitemaps: string[],
  access: Access,
  limits: CrawlLimits,
  onPage: (pageUrl: string, links: URL[]) => void,
): Promise<Crawl> {
  const crawl: Crawl = { read: [], unreadPages: [], unreadSitemaps: [], wasCutShort: false }
  const pages = (await listPages(sitemaps, access, limits, crawl)).values()

  async function readNextPages(): Promise<void> {
    for (const page of pages) {
      if (access.deadline.aborted) {
        crawl.wasCutShort = true
        return
      }
      try {
        onPage(page, parseLinks(await readText(new URL(page), access)))
        crawl.read.push(page)
      } catch {
        crawl.unreadPages.push(page)
      }
    }
  }

  await Promise.all(Array.from({ length: pagesAtOnce }, readNextPages))
  return crawl
}
