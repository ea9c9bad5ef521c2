import { slugOfPath } from './site/paths.ts'
import type { Instant } from './time.ts'

/** A link, on some page, to a file that is not public. */
export interface BrokenLink {
  pageUrl: string
  linkUrl: string
  slug: string
  status: 404 | 410
}

export interface ScanReport {
  finishedAt: Instant
  pagesRead: number
  /** How many pages and sitemaps could not be read, and the first few of them. */
  unreadCount: number
  unread: string[]
  /** The scan reached one of its limits before it reached the last page. */
  wasCutShort: boolean
}

/** The width of the columns that hold an address. */
export const longestUrl = 2000
const longestSlug = 120

/** The slug in a link to a file's page, download or image on this site. Null for any other link. */
export function linkedSlug(link: URL, publicUrl: string): string | null {
  if (link.host !== new URL(publicUrl).host) return null
  return slugOfPath(link.pathname)?.slice(0, longestSlug).toLowerCase() ?? null
}
