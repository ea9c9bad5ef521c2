import { groupBy } from '../../domain/group-by.ts'
import { type Counts, sumOf, type Visits } from '../../domain/sponsors/visits.ts'
import type { Db } from '../database.ts'
import { violatedConstraint } from '../errors.ts'
import { changesRows } from '../query/results.ts'

const tallies = [
  { table: 'FounderFileSponsorDay', column: 'Day', key: 'day' },
  { table: 'FounderFileSponsorTotal', column: 'FounderFileId', key: 'fileId' },
] as const

async function add(trx: Db, { table, column, key }: (typeof tallies)[number], visits: Visits): Promise<void> {
  const { sponsorId, views, downloads } = visits
  const update = trx
    .updateTable(table)
    .set((eb) => ({ Views: eb('Views', '+', views), Downloads: eb('Downloads', '+', downloads) }))
    .where('SponsorId', '=', sponsorId)
    .where(column, '=', visits[key])
  if (await changesRows(update)) return
  try {
    const row = { SponsorId: sponsorId, [column]: visits[key], Views: views, Downloads: downloads }
    await trx.insertInto(table).values(row).execute()
  } catch (error) {
    const kind = violatedConstraint(error)?.kind
    // Another process may have added the row meanwhile, or the file may have been deleted.
    if (kind === 'unique') await update.execute()
    else if (kind !== 'foreign-key') throw error
  }
}

export async function addVisits(trx: Db, visits: readonly Visits[]): Promise<void> {
  for (const tally of tallies) {
    const groups = groupBy(visits, (each) => `${each.sponsorId} ${each[tally.key]}`)
    // Every process locks the rows in the same order, so that two cannot deadlock.
    for (const [, group] of [...groups].sort(([a], [b]) => (a < b ? -1 : 1)))
      await add(trx, tally, { ...(group[0] as Visits), ...sumOf(group) })
  }
}

/** Oldest first. A day with no visits has no row. */
export function visitsPerDay(db: Db, sponsorId: string): Promise<(Counts & { day: string })[]> {
  return db
    .selectFrom('FounderFileSponsorDay')
    .select(['Day as day', 'Views as views', 'Downloads as downloads'])
    .where('SponsorId', '=', sponsorId)
    .orderBy('Day')
    .execute()
}

export async function visitsPerFile(
  db: Db,
  sponsorId: string,
  fileIds: string[],
): Promise<Map<string, Counts>> {
  if (fileIds.length === 0) return new Map()
  const rows = await db
    .selectFrom('FounderFileSponsorTotal')
    .select(['FounderFileId as fileId', 'Views as views', 'Downloads as downloads'])
    .where('SponsorId', '=', sponsorId)
    .where('FounderFileId', 'in', fileIds)
    .execute()
  return new Map(rows.map(({ fileId, ...counts }) => [fileId, counts]))
}
