import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import type { SentStamp } from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { lapseCutoff } from '../../domain/leads/person.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { byCodePoint } from '../query/typed-like.ts'
import { toLead } from './leads.ts'

/** The leads of a canonical address, oldest first. */
export async function leadsOfPerson(db: Db, email: string): Promise<Lead[]> {
  const rows = await db
    .selectFrom('DownloadLead')
    .selectAll()
    .where('LeadEmail', '=', email)
    .orderBy('CreatedAt')
    .orderBy('Serial')
    .execute()
  // SQL Server's collation takes `ß` for `ss`, which would be someone else's address.
  return rows.filter((row) => row.LeadEmail === email).map(toLead)
}

/** For a query on `DownloadLead`: true where the person's consent has not lapsed. */
export function isInTouch(now: Instant): Expression<SqlBool> {
  const eb = expressionBuilder<Tables, 'DownloadLead'>()
  const cutoff = lapseCutoff(now)
  const laterContact = eb
    .selectFrom('DownloadLead as later')
    .select('later.Id')
    .whereRef('later.LeadEmail', '=', 'DownloadLead.LeadEmail')
    // The comparison above uses the index, and this one tells `ß` from `ss`.
    .where(sql<SqlBool>`${sql.ref('later.LeadEmail')} ${byCodePoint} = ${sql.ref('DownloadLead.LeadEmail')}`)
    .where((later) =>
      later.or([later('later.CreatedAt', '>', cutoff), later('later.ConfirmedAt', '>', cutoff)]),
    )
  return eb.or([eb('DownloadLead.CreatedAt', '>', cutoff), eb.exists(laterContact)])
}

/** For each open request for erasure, the lead that carries it. Oldest first. */
export async function erasureRequests(db: Db): Promise<Lead[]> {
  const rows = await db
    .selectFrom('DownloadLead')
    .selectAll()
    .where('ErasureAskedAt', 'is not', null)
    .orderBy('ErasureAskedAt')
    .execute()
  return rows.map(toLead)
}

export async function stampLeads(db: Db, ids: string[], stamp: SentStamp, now: Instant): Promise<void> {
  await db
    .updateTable('DownloadLead')
    .set(stamp, now)
    .set({ NeedsTally: true })
    .where('Id', 'in', ids)
    .where(stamp, 'is', null)
    .execute()
}
