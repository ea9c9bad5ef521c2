import { setImmediate as nextTurn } from 'node:timers/promises'
import { type Expression, expressionBuilder, type SelectQueryBuilder, type SqlBool, sql } from 'kysely'
import type { LeadFilter } from '../../domain/leads/lead-filter.ts'
import type { Db, Tables } from '../database.ts'

export type Leads = SelectQueryBuilder<Tables, 'DownloadLead', object>
export type Scope = Pick<LeadFilter, 'fileId' | 'sponsorId' | 'from' | 'to'>

/** A stretch of time, as two conditions on `DownloadLead`. */
export interface Slice {
  since: Expression<SqlBool>
  until: Expression<SqlBool>
}

/** One query reads about this many leads at most. */
export const sliceSize = 2000

const eb = expressionBuilder<Tables, 'DownloadLead'>()
const always = eb.and([])

// Both engines write a time as text with its date first.
export const dateOfLead = sql<string>`substring(cast(${sql.ref('CreatedAt')} as varchar(30)), 1, 10)`

export function wholePeriod({ from, to }: Scope): Slice {
  return {
    since: from ? eb('CreatedAt', '>=', from) : always,
    until: to ? eb('CreatedAt', '<=', to) : always,
  }
}

export function during<Query extends Leads>(leads: Query, { since, until }: Slice): Query {
  return leads.where(since).where(until) as Query
}

export function ofFileAndSponsor(leads: Leads, { fileId, sponsorId }: Scope): Leads {
  const ofFile = fileId ? leads.where('FounderFileId', '=', fileId) : leads
  return sponsorId ? ofFile.where('SponsorId', '=', sponsorId) : ofFile
}

/**
 * Cuts the period into slices, the newest first, and lets other requests in between them. A SQLite query
 * never pauses, so one that read a million leads would stop the whole server.
 */
export async function* slicesOf(db: Db, scope: Scope): AsyncGenerator<Slice> {
  const all = db.selectFrom('DownloadLead')
  // No index holds both, so a slice must be short whichever of the two the database picks.
  const indexed = scope.fileId && scope.sponsorId ? all : ofFileAndSponsor(all, scope)
  const rest = wholePeriod(scope)
  for (;;) {
    const last = await during(indexed, rest)
      .select('CreatedAt')
      .orderBy('CreatedAt', 'desc')
      .limit(1)
      .offset(sliceSize)
      .executeTakeFirst()
    if (!last) return yield rest
    yield { since: eb('CreatedAt', '>=', last.CreatedAt), until: rest.until }
    rest.until = eb('CreatedAt', '<', last.CreatedAt)
    await nextTurn()
  }
}
