import { dayOf, type Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { violatedConstraint } from '../errors.ts'
import { changesRows } from '../query/results.ts'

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
  try {
    await trx
      .insertInto(table)
      .values({ [keys[table]]: key, Leads: leads } as never)
      .execute()
  } catch (error) {
    // Leads of two files can both be the first of a day.
    if (violatedConstraint(error)?.kind !== 'unique') throw error
    await update.execute()
  }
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

/** Call in the transaction that adds these leads. */
export function tallyLeads(trx: Db, leads: readonly Tallied[]): Promise<void> {
  return adjust(trx, leads, 1)
}

/** Call in the transaction that deletes these leads. */
export function untallyLeads(trx: Db, leads: readonly Tallied[]): Promise<void> {
  return adjust(trx, leads, -1)
}

export async function leadTotal(db: Db, fileId: string): Promise<number> {
  const row = await db
    .selectFrom('FounderFileLeadTotal')
    .select('Leads')
    .where('FounderFileId', '=', fileId)
    .executeTakeFirst()
  return row?.Leads ?? 0
}

/** The site's leads per UTC day, from the day of `since` on. */
export async function leadsPerDay(db: Db, since: Instant): Promise<Map<string, number>> {
  const rows = await db
    .selectFrom('FounderFileLeadDay')
    .selectAll()
    .where('Day', '>=', dayOf(since))
    .execute()
  return new Map(rows.map((row) => [row.Day, row.Leads]))
}

/** The site's leads on the UTC days from `from` to `to`. An end that is not given is open. */
export async function leadsInPeriod(db: Db, from?: Instant | null, to?: Instant | null): Promise<number> {
  let days = db.selectFrom('FounderFileLeadDay').select((eb) => eb.fn.sum('Leads').as('leads'))
  if (from) days = days.where('Day', '>=', dayOf(from))
  if (to) days = days.where('Day', '<=', dayOf(to))
  return Number((await days.executeTakeFirstOrThrow()).leads)
}

export async function filesWithMostLeads(db: Db, limit: number): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFileLeadTotal')
    .select('FounderFileId')
    .where('Leads', '>', 0)
    .orderBy('Leads', 'desc')
    .limit(limit)
    .execute()
  return rows.map((row) => row.FounderFileId)
}
