import type { Insertable } from 'kysely'
import type { Db, Tables } from '../db/database.ts'
import { deleteStatements } from '../db/sponsors/statements.ts'
import { addVisits } from '../db/sponsors/visits.ts'
import { dayOf } from '../domain/time.ts'

/** Gives each sample lead of a sponsor its download, and a few views. */
export async function addSampleVisits(trx: Db, leads: Insertable<Tables['DownloadLead']>[]): Promise<void> {
  const visits = leads.flatMap(({ SponsorId: sponsorId, FounderFileId: fileId, CreatedAt }, place) =>
    sponsorId ? [{ sponsorId, fileId, day: dayOf(CreatedAt), views: 2 + (place % 5), downloads: 1 }] : [],
  )
  if (visits.length === 0) return
  await addVisits(trx, visits)
  // A running server may have closed these months while their samples were still being written.
  await deleteStatements(trx, [...new Set(visits.map(({ sponsorId }) => sponsorId))])
}
