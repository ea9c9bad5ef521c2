import type { ScanReport } from '../../domain/links.ts'
import { linkScanJob } from '../../domain/outbox/new-jobs.ts'
import type { Visible } from '../../domain/site/visibility.ts'
import type { Db } from '../database.ts'
import { hasRows } from '../query/results.ts'
import { readState, writeState } from '../state.ts'

const reportName = 'link-scan'

export function saveScanReport(db: Db, report: ScanReport): Promise<void> {
  return writeState(db, reportName, JSON.stringify(report))
}

export async function lastScanReport(db: Db): Promise<ScanReport | null> {
  const report = await readState(db, reportName)
  return report ? JSON.parse(report) : null
}

export function isScanPending(db: Db): Promise<boolean> {
  const scans = db.selectFrom('FounderFileJob').select('Serial').where('Lane', '=', linkScanJob.lane)
  return hasRows(scans.where('Status', 'in', ['waiting', 'running']).orderBy('Status'))
}

export async function visibilityBySlug(db: Db): Promise<Map<string, Visible>> {
  const rows = await db
    .selectFrom('FounderFile')
    .select(['Slug', 'Status as status', 'PublishedAt as publishedAt', 'ArchivedAt as archivedAt'])
    .execute()
  return new Map(rows.map((row) => [row.Slug, row]))
}

export function hasOfflineFile(db: Db): Promise<boolean> {
  return hasRows(
    db
      .selectFrom('FounderFile')
      .select('Id')
      .where('Status', '<>', 'published')
      .where('PublishedAt', 'is not', null)
      .orderBy('Id'),
  )
}
