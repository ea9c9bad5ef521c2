import { countBrokenLinks, type ListedLink, listBrokenLinks } from '../../../db/links/broken-links.ts'
import { isScanPending, lastScanReport } from '../../../db/links/link-scans.ts'
import type { ScanReport } from '../../../domain/links.ts'
import { formatDateTime, formatNumber, plural } from '../../../i18n/format.ts'
import { brokenLinksWording } from '../../../i18n/links/broken-links.ts'
import type { AdminContext } from '../../env.ts'
import { type Paging, pagingOf } from '../../paging.ts'
import { editPath } from '../paths.ts'

export const linksPath = '/admin/broken-links'

export interface Findings {
  items: ListedLink[]
  total: number
  paging: Paging
  isScanning: boolean
  lastScan: ScanReport | null
}

export async function readFindings(c: AdminContext): Promise<Findings> {
  const { db } = c.var.app
  const paging = pagingOf(c)
  return {
    // Read first: a scan that ends between these queries is then still shown as running, and polled again.
    isScanning: await isScanPending(db),
    items: await listBrokenLinks(db, paging),
    total: await countBrokenLinks(db),
    lastScan: await lastScanReport(db),
    paging,
  }
}

/** Arabic and French addresses are unreadable while percent-encoded. */
function readable(address: string): string {
  try {
    return decodeURI(address)
  } catch {
    return address
  }
}

export function findingsView(
  c: AdminContext,
  { items, total, paging, isScanning, lastScan }: Findings,
): Omit<Views['admin/links/findings'], 'ui'> {
  const { app, admin, lang } = c.var
  const t = brokenLinksWording[lang]
  return {
    t,
    heading: total > 0 && plural(lang, total, t.count),
    rows: items.map((item) => ({
      pageUrl: item.pageUrl,
      page: readable(item.pageUrl).replace(/^https?:\/\//, ''),
      link: readable(new URL(item.linkUrl).pathname),
      answer: t.answers[item.status],
      file: item.fileId &&
        item.fileStatus && { href: editPath({ id: item.fileId }), status: item.fileStatus },
    })),
    empty: lastScan
      ? { icon: 'link', title: t.none, text: t.noneText }
      : { icon: 'search', title: t.never, text: t.neverText },
    pager: { ...paging, total, url: linksPath },
    pollUrl: isScanning && `${linksPath}?page=${paging.page}`,
    lastScan:
      lastScan &&
      t.lastScan(
        formatDateTime(lang, lastScan.finishedAt, admin.timeZone),
        formatNumber(lang, lastScan.pagesRead),
      ),
    unread: lastScan?.unreadCount && {
      title: t.unread(formatNumber(lang, lastScan.unreadCount)),
      addresses: lastScan.unread.map(readable),
    },
    wasCutShort: lastScan?.wasCutShort,
    isOwnSiteOnly: app.settings.linkScanSitemaps.length === 0,
  }
}
