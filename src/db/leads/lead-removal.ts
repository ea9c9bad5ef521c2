import { withoutStrayMarks } from '../../domain/text/stray-marks.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { RolledBack } from '../errors.ts'
import { countRows } from '../query/results.ts'
import { untallyLeads } from './lead-tallies.ts'

export interface LeadKey {
  id: string
  fileId: string
  createdAt: Instant
}

const keyColumns = ['Id as id', 'FounderFileId as fileId', 'CreatedAt as createdAt'] as const

const pageSize = 5000

function plainSpelling(email: string): string {
  return (/[^!-~]/.test(email) ? withoutStrayMarks(email) : email).toLowerCase()
}

/**
 * Compares every address here and not in SQL. An older lead may be stored with a stray mark, and
 * SQL Server's collation takes `ß` for `ss`, which would be someone else's address.
 */
export async function leadsWithAddress(db: Db, spellings: string[]): Promise<LeadKey[]> {
  const leads: LeadKey[] = []
  for (let after = 0; ; ) {
    const rows = await db
      .selectFrom('DownloadLead')
      .select([...keyColumns, 'LeadEmail as email', 'Serial as serial'])
      .where('Serial', '>', after)
      .orderBy('Serial')
      .limit(pageSize)
      .execute()
    for (const { id, fileId, createdAt, email, serial } of rows) {
      if (spellings.includes(plainSpelling(email))) leads.push({ id, fileId, createdAt })
      after = serial
    }
    if (rows.length < pageSize) return leads
  }
}

export function oldestLeads(db: Db, capturedBy: Instant, limit: number): Promise<LeadKey[]> {
  return db
    .selectFrom('DownloadLead')
    .select(keyColumns)
    .where('CreatedAt', '<=', capturedBy)
    .orderBy('CreatedAt')
    .orderBy('Serial')
    .limit(limit)
    .execute()
}

export function countLeads(db: Db, filter: { fileId: string } | { capturedBy: Instant }): Promise<number> {
  const leads = db.selectFrom('DownloadLead')
  if ('fileId' in filter) return countRows(leads.where('FounderFileId', '=', filter.fileId))
  return countRows(leads.where('CreatedAt', '<=', filter.capturedBy))
}

export async function deleteLeads(trx: Db, leads: LeadKey[]): Promise<void> {
  const ids = leads.map((lead) => lead.id)
  const { numDeletedRows } = await trx.deleteFrom('DownloadLead').where('Id', 'in', ids).executeTakeFirst()
  // Going on would take the same leads off the tallies twice.
  if (Number(numDeletedRows) < ids.length) throw new RolledBack('Another command is removing the same leads.')
  await untallyLeads(trx, leads)
}

export async function deleteJobsOf(trx: Db, leads: LeadKey[]): Promise<void> {
  const ids = leads.map((lead) => lead.id)
  await trx.deleteFrom('FounderFileJob').where('LeadId', 'in', ids).execute()
}

/** The leads whose email or handoff some process is sending at this moment. */
export async function leadsBeingSent(db: Db, realNow: Instant): Promise<(string | null)[]> {
  const rows = await db
    .selectFrom('FounderFileJob')
    .select('LeadId')
    .where('Status', '=', 'running')
    .where('Kind', '!=', 'lead-notice')
    .where('LeaseUntil', '>', realNow)
    .execute()
  return rows.map((row) => row.LeadId)
}
