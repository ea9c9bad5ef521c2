import { setImmediate as letOthersRun } from 'node:timers/promises'
import type { Expression, ExpressionBuilder, SqlBool } from 'kysely'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import { withoutStrayMarks } from '../../domain/text/stray-marks.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { RolledBack } from '../errors.ts'
import { locking } from '../query/lock.ts'
import { changesRows, countRows } from '../query/results.ts'
import { changeTallies, lockForTally } from './catch-up.ts'

export interface LeadKey {
  id: string
  fileId: string
  createdAt: Instant
}

const keyColumns = ['Id as id', 'FounderFileId as fileId', 'CreatedAt as createdAt'] as const

const pageSize = 2000

export function plainSpelling(email: string): string {
  return (/[^!-~]/.test(email) ? withoutStrayMarks(email) : email).toLowerCase()
}

/** Oldest first. It reads every lead, a page at a time, so call it outside a transaction. */
export async function leadsWhere(
  db: Db,
  isWanted: (address: string, createdAt: Instant) => boolean,
): Promise<(LeadKey & { address: string })[]> {
  const leads = []
  for (let after = 0; ; await letOthersRun()) {
    const rows = await db
      .selectFrom('DownloadLead')
      .select([...keyColumns, 'LeadEmail as email', 'Serial as serial'])
      .where('Serial', '>', after)
      .orderBy('Serial')
      .limit(pageSize)
      .execute()
    for (const { id, fileId, createdAt, email, serial } of rows) {
      const address = plainSpelling(email)
      if (isWanted(address, createdAt)) leads.push({ id, fileId, createdAt, address })
      after = serial
    }
    if (rows.length < pageSize) return leads.sort((a, b) => a.createdAt.localeCompare(b.createdAt))
  }
}

/**
 * Compares every address here and not in SQL. An older lead may be stored with a stray mark, and
 * SQL Server's collation takes `ß` for `ss`, which would be someone else's address.
 */
export function leadsWithAddress(db: Db, spellings: string[]): Promise<LeadKey[]> {
  return leadsWhere(db, (address) => spellings.includes(address))
}

/** Locks the row until the transaction ends. False when the lead is gone. */
export function lockLead(trx: Db, id: string): Promise<boolean> {
  return changesRows(
    trx
      .updateTable('DownloadLead')
      .set((eb) => ({ FileRevision: eb.ref('FileRevision') }))
      .where('Id', '=', id)
      .$call(locking),
  )
}

/** The leads of someone who has asked for erasure are left to `erase-lead`, which also tells their receivers. */
function isNotAskedFor(eb: ExpressionBuilder<Tables, 'DownloadLead'>): Expression<SqlBool> {
  const askers = eb.selectFrom('DownloadLead as asker').select('asker.LeadEmail')
  return eb('LeadEmail', 'not in', askers.where('asker.ErasureAskedAt', 'is not', null))
}

export function oldestLeads(db: Db, capturedBy: Instant, limit: number): Promise<LeadKey[]> {
  return db
    .selectFrom('DownloadLead')
    .select(keyColumns)
    .where('CreatedAt', '<=', capturedBy)
    .where(isNotAskedFor)
    .orderBy('CreatedAt')
    .orderBy('Serial')
    .limit(limit)
    .execute()
}

export function countLeads(db: Db, filter: { fileId: string } | { capturedBy: Instant }): Promise<number> {
  const leads = db.selectFrom('DownloadLead')
  if ('fileId' in filter) return countRows(leads.where('FounderFileId', '=', filter.fileId))
  return countRows(leads.where('CreatedAt', '<=', filter.capturedBy).where(isNotAskedFor))
}

export async function deleteLeads(trx: Db, leads: LeadKey[]): Promise<void> {
  const ids = leads.map((lead) => lead.id)
  const changes = await lockForTally(trx, ids)
  // The caller would report leads that it did not remove.
  if (changes.length < ids.length) throw new RolledBack('Another command is removing the same leads.')
  await trx.deleteFrom('DownloadLead').where('Id', 'in', ids).execute()
  await changeTallies(
    trx,
    changes.map((change) => ({ ...change, to: 0 })),
  )
}

export async function deleteJobsOf(trx: Db, leads: LeadKey[]): Promise<void> {
  const ids = leads.map((lead) => lead.id)
  await trx.deleteFrom('FounderFileJob').where('LeadId', 'in', ids).execute()
}

/** The jobs that some process is running at this moment. */
export function runningJobs(
  db: Db,
  realNow: Instant,
): Promise<{ id: string; kind: JobKind; leadId: string | null }[]> {
  return db
    .selectFrom('FounderFileJob')
    .select(['Id as id', 'Kind as kind', 'LeadId as leadId'])
    .where('Status', '=', 'running')
    .where('LeaseUntil', '>', realNow)
    .execute()
}
