import { randomUUID } from 'node:crypto'
import { type SqlBool, sql } from 'kysely'
import { groupBy } from '../../domain/group-by.ts'
import type { Period } from '../../domain/leads/period.ts'
import { bitsOf, differenceOf, type TallyChange } from '../../domain/leads/tally.ts'
import type { Db } from '../database.ts'
import { oneTurn } from '../query/in-turns.ts'
import { locking } from '../query/lock.ts'
import { upsert } from '../query/upsert.ts'
import { changeCounts, type DailyCounts, type LeadScope, storedCounts } from './lead-counts.ts'
import { tallyLeads, untallyLeads } from './lead-tallies.ts'
import { leadColumns, toLead } from './leads.ts'

// A lead's own transaction touches no tally, or all leads would queue for one row. The tallies catch up here.

const leadsPerTurn = 100

/** Locks the leads, and reads how each is tallied and how it should be. */
export async function lockForTally(trx: Db, ids: string[]): Promise<TallyChange[]> {
  await trx
    .updateTable('DownloadLead')
    .set({ NeedsTally: false })
    .where('Id', 'in', ids)
    .$call(locking)
    .execute()
  const rows = await trx
    .selectFrom('DownloadLead')
    .select([...leadColumns, 'Tallied'])
    .where('Id', 'in', ids)
    .execute()
  return rows.map((row) => {
    const lead = toLead(row)
    return { lead, from: row.Tallied, to: bitsOf(lead) }
  })
}

/** One transaction at a time changes the tallies. Call it after locking the leads, so that two cannot deadlock. */
export async function changeTallies(trx: Db, changes: TallyChange[]): Promise<void> {
  if (changes.length === 0) return
  await upsert(trx, 'FounderFileState', { Name: 'tallies-lock' }, { Value: randomUUID() })
  const differences = changes.map((change) => {
    const { listed, ...counts } = differenceOf(change)
    return { lead: change.lead, listed, counts }
  })
  const listedBy = (step: number) =>
    differences.filter(({ listed }) => listed === step).map(({ lead }) => lead)
  await tallyLeads(trx, listedBy(1))
  await untallyLeads(trx, listedBy(-1))
  await changeCounts(trx, differences)
}

/** Tallies the next few leads that are new or were stamped. False when none was left over. */
export async function catchUpOnce(db: Db, period?: Period): Promise<boolean> {
  // A filtered index serves only a query that spells its value out.
  let waiting = db.selectFrom('DownloadLead').select('Id').where(sql<SqlBool>`"NeedsTally" = 1`)
  if (period) waiting = waiting.where('CreatedAt', '>=', period.from).where('CreatedAt', '<=', period.to)
  const ids = (await waiting.orderBy('CreatedAt', 'desc').limit(leadsPerTurn).execute()).map((row) => row.Id)
  if (ids.length === 0) return false
  await oneTurn(db, async (trx) => {
    const changes = (await lockForTally(trx, ids)).filter(({ from, to }) => from !== to)
    for (const [Tallied, same] of groupBy(changes, ({ to }) => to)) {
      const ids = same.map(({ lead }) => lead.id)
      await trx.updateTable('DownloadLead').set({ Tallied }).where('Id', 'in', ids).execute()
    }
    await changeTallies(trx, changes)
  })
  return ids.length === leadsPerTurn
}

/** The counts of each day, with every lead and stamp up to this moment. */
export async function dailyCounts(db: Db, scope: LeadScope): Promise<DailyCounts> {
  while (await catchUpOnce(db, scope));
  return storedCounts(db, scope)
}
