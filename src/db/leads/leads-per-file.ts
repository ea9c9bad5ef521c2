import { sql } from 'kysely'
import type { Db } from '../database.ts'
import { during, ofFileAndSponsor, type Scope, slicesOf } from './lead-slices.ts'

/** By file id. It reads every lead of the period: a tally for each file and day would be nearly as long. */
export async function leadsPerFile(db: Db, scope: Scope): Promise<Map<string, number>> {
  const counts = new Map<string, number>()
  for await (const slice of slicesOf(db, scope)) {
    const rows = await during(ofFileAndSponsor(db.selectFrom('DownloadLead'), scope), slice)
      .select(['FounderFileId as id', sql<number>`count(*)`.as('leads')])
      .groupBy('FounderFileId')
      .execute()
    for (const { id, leads } of rows) counts.set(id, (counts.get(id) ?? 0) + leads)
  }
  return counts
}
