import type { ScanReport } from '../../domain/links.ts'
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

export async function isScanPending(db: Db): Promise<boolean> {
  const job = await db
    .selectFrom('FounderFileJob')
    .select('Serial')
    .where('Lane', '=', 'links')
    .where('Status', 'in', ['waiting', 'running'])
    .executeTakeFirst()
  return job !== undefined
}

export async function visibilityBySlug(db: Db): Promise<Map<string, Visible>> {
  const rows = await db
    .selectFrom('FounderFile')
    .select(['Slug', 'Status', 'PublishedAt', 'ArchivedAt'])
    .execute()
  return new Map(
    rows.map((row) => [
      row.Slug,
      { status: row.Status, publishedAt: row.PublishedAt, archivedAt: row.ArchivedAt },
    ]),
  )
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
