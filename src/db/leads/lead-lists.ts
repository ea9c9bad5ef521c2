import { type SelectQueryBuilder, sql } from 'kysely'
import type { LeadFilter, ListedLead } from '../../domain/leads/lead-filter.ts'
import { consentState } from '../../domain/leads/person.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { countRows } from '../query/results.ts'
import { together } from '../query/together.ts'
import { filtered } from './lead-filters.ts'
import { during, type Leads, wholePeriod } from './lead-slices.ts'
import { leadsInPeriod, leadTotal } from './lead-tallies.ts'
import { type LeadRow, leadColumns, toLead } from './leads.ts'
import { isInTouch } from './people.ts'

type Row = LeadRow & { lapsed: number }

const batchSize = 100

function newestFirst(leads: Leads, now: Instant): SelectQueryBuilder<Tables, 'DownloadLead', Row> {
  return leads
    .select(leadColumns)
    .select(sql<number>`case when ${isInTouch(now)} then 0 else 1 end`.as('lapsed'))
    .orderBy('CreatedAt', 'desc')
    .orderBy('Serial', 'desc')
}

function toListed(row: Row): ListedLead {
  const lead = toLead(row)
  return Object.assign(lead, { consentState: consentState(lead, row.lapsed === 1) })
}

/** How to read the total from a tally, or null for a filter that no tally counts. */
function tallyOf({ fileId, from, to, ...others }: LeadFilter): ((db: Db) => Promise<number>) | null {
  if (Object.values(others).some(Boolean)) return null
  if (!fileId) return (db) => leadsInPeriod(db, from, to)
  return from || to ? null : (db) => leadTotal(db, fileId)
}

/** One page, newest first, and the exact total. */
export async function findLeads(
  db: Db,
  filter: LeadFilter,
  now: Instant,
  { pageSize, offset }: { pageSize: number; offset: number },
): Promise<{ leads: ListedLead[]; total: number }> {
  const { leads, slices } = await filtered(db, filter, now)
  const ordered = newestFirst(leads, now)
  const readTally = tallyOf(filter)
  if (readTally) {
    const page = during(ordered, wholePeriod(filter)).limit(pageSize).offset(offset)
    const [{ rows }, tally] = await together(db, (db) => [db.executeQuery(page.compile()), readTally(db)])
    // The last page knows the total better than a tally, which misses what was changed by SQL.
    const isLastPage = rows.length < pageSize && (rows.length > 0 || offset === 0)
    return { leads: rows.map(toListed), total: isLastPage ? offset + rows.length : tally }
  }

  const rows: Row[] = []
  let total = 0
  for await (const slice of slices) {
    const count = await countRows(during(leads, slice))
    const skipped = Math.max(0, offset - total)
    if (skipped < count && rows.length < pageSize)
      rows.push(
        ...(await during(ordered, slice)
          .limit(pageSize - rows.length)
          .offset(skipped)
          .execute()),
      )
    total += count
  }
  return { leads: rows.map(toListed), total }
}

/** Newest first. Each batch is a short query that seeks to where the last one ended, so no cursor stays open. */
export async function* leadBatches(db: Db, filter: LeadFilter, now: Instant): AsyncGenerator<ListedLead[]> {
  const { leads, slices } = await filtered(db, filter, now)
  const all = newestFirst(leads, now).limit(batchSize).offset(0)
  for await (const slice of slices) {
    let rows = await during(all, slice).execute()
    for (let last = rows.at(-1); last; last = rows.at(-1)) {
      yield rows.map(toListed)
      // Two queries, because with an OR neither engine seeks within leads that share one time.
      rows = await all.where('CreatedAt', '=', last.CreatedAt).where('Serial', '<', last.Serial).execute()
      if (rows.length < batchSize)
        rows.push(...(await all.where(slice.since).where('CreatedAt', '<', last.CreatedAt).execute()))
    }
  }
}

/** The sources of the newest leads, to suggest in a filter. */
export async function recentSources(db: Db): Promise<string[]> {
  const newest = db.selectFrom('DownloadLead').select('Source').orderBy('Serial', 'desc').limit(1000)
  const rows = await db
    .selectFrom(newest.as('newest'))
    .select('Source')
    .groupBy('Source')
    .orderBy((eb) => eb.fn.countAll(), 'desc')
    .limit(30)
    .execute()
  return rows.flatMap((row) => row.Source ?? [])
}
