import { type Expression, type SqlBool, sql } from 'kysely'
import { dayOf, type Instant, startOfDay } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { changesRows } from '../query/results.ts'
import { together } from '../query/together.ts'
import { dateOfLead, during, wholePeriod } from './lead-slices.ts'

interface Tallied {
  fileId: string
  createdAt: Instant
}

const keys = { FounderFileLeadTotal: 'FounderFileId', FounderFileLeadDay: 'Day' } as const

async function add(trx: Db, table: keyof typeof keys, key: string, leads: number): Promise<void> {
  const update = trx
    .updateTable(table)
    .set((eb) => ({ Leads: eb('Leads', '+', leads) }))
    .where(keys[table], '=', key)
  if (await changesRows(update)) return
  await trx
    .insertInto(table)
    .values({ [keys[table]]: key, Leads: leads } as never)
    .execute()
}

function countBy(leads: readonly Tallied[], keyOf: (lead: Tallied) => string): Map<string, number> {
  const counts = new Map<string, number>()
  for (const key of leads.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1)
  return counts
}

async function adjust(trx: Db, leads: readonly Tallied[], sign: 1 | -1): Promise<void> {
  for (const [fileId, count] of countBy(leads, (lead) => lead.fileId))
    await add(trx, 'FounderFileLeadTotal', fileId, sign * count)
  for (const [day, count] of countBy(leads, (lead) => dayOf(lead.createdAt)))
    await add(trx, 'FounderFileLeadDay', day, sign * count)
}

/** Like `untallyLeads`, it needs the lock that `changeTallies` takes. */
export function tallyLeads(trx: Db, leads: readonly Tallied[]): Promise<void> {
  return adjust(trx, leads, 1)
}

export function untallyLeads(trx: Db, leads: readonly Tallied[]): Promise<void> {
  return adjust(trx, leads, -1)
}

/** The newest leads. A reader adds them to a tally in the same statement, so that none is missed or counted twice. */
function untallied(db: Db) {
  // A filtered index serves only a query that spells its value out.
  return db.selectFrom('DownloadLead').where(sql<SqlBool>`"Tallied" = 0`)
}

const leadCount = sql<number>`count(*)`.as('Leads')

function sumOf(db: Db, tally: Expression<unknown>, newest: ReturnType<typeof untallied>) {
  return db.selectNoFrom(sql<number>`coalesce(${tally}, 0) + ${newest.select(leadCount)}`.as('leads'))
}

const totalRows = prepared((db, { fileId }: { fileId: string }) =>
  sumOf(
    db,
    db.selectFrom('FounderFileLeadTotal').select('Leads').where('FounderFileId', '=', fileId),
    untallied(db).where('FounderFileId', '=', fileId),
  ),
)

export async function leadTotal(db: Db, fileId: string): Promise<number> {
  return Number((await totalRows(db, { fileId }))[0]?.leads)
}

/** The site's leads per UTC day, from the day of `since` on. */
export async function leadsPerDay(db: Db, since: Instant): Promise<Map<string, number>> {
  const [tallies, newest] = await together(db, (db) => [
    db.selectFrom('FounderFileLeadDay').select(['Day', 'Leads']).where('Day', '>=', dayOf(since)).execute(),
    untallied(db)
      .select([dateOfLead.as('Day'), leadCount])
      .where('CreatedAt', '>=', startOfDay(since))
      .groupBy(dateOfLead)
      .execute(),
  ])
  const days = new Map<string, number>()
  for (const { Day, Leads } of [...tallies, ...newest]) days.set(Day, (days.get(Day) ?? 0) + Leads)
  return days
}

/** The site's leads from the start of one UTC day to the end of another. An end that is not given is open. */
export async function leadsInPeriod(db: Db, from?: Instant | null, to?: Instant | null): Promise<number> {
  let days = db.selectFrom('FounderFileLeadDay').select((eb) => eb.fn.sum('Leads').as('leads'))
  if (from) days = days.where('Day', '>=', dayOf(from))
  if (to) days = days.where('Day', '<=', dayOf(to))
  const newest = during(untallied(db), wholePeriod({ from, to }))
  return Number((await sumOf(db, days, newest).executeTakeFirstOrThrow()).leads)
}

export async function filesWithMostLeads(db: Db, limit: number): Promise<string[]> {
  const counts = db
    .selectFrom('FounderFileLeadTotal')
    .select(['FounderFileId', 'Leads'])
    .where('Leads', '>', 0)
    .unionAll(untallied(db).select(['FounderFileId', leadCount]).groupBy('FounderFileId'))
  const rows = await db
    .selectFrom(counts.as('counts'))
    .select('FounderFileId')
    .groupBy('FounderFileId')
    .orderBy((eb) => eb.fn.sum('Leads'), 'desc')
    .limit(limit)
    .execute()
  return rows.map((row) => row.FounderFileId)
}
