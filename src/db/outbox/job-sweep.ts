import { destinationNames, handoffKind } from '../../domain/leads/destinations.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'
import { parked } from './held-jobs.ts'

const batchSize = 500

/** A handoff that was never answered stays as long as its lead: it is the only record that the receiver may hold it. */
export async function deleteFinishedJobs(db: Db, before: Instant): Promise<void> {
  const batch = db
    .selectFrom('FounderFileJob')
    .select('Serial')
    .where('FinishedAt', '<', before)
    .where((eb) =>
      eb.or([
        eb('UnconfirmedAt', 'is', null),
        eb('Status', '=', 'done'),
        eb('Kind', 'not in', destinationNames.map(handoffKind)),
        eb.not(
          eb.exists(
            eb
              .selectFrom('DownloadLead as person')
              .select('person.Id')
              .whereRef('person.Id', '=', 'FounderFileJob.LeadId'),
          ),
        ),
      ]),
    )
    .orderBy('Serial')
    .limit(batchSize)
    .offset(0)
  const deletion = db.deleteFrom('FounderFileJob').where('Serial', 'in', batch)
  while (await changesRows(deletion)) await new Promise(setImmediate)
}

/** After the clock has gone back: makes due what was queued in the future, or waits until after `limit`. */
export async function bringBackFutureJobs(db: Db, now: Instant, limit: Instant): Promise<void> {
  await db
    .updateTable('FounderFileJob')
    .set({ DueAt: now, PlannedAt: now })
    .where('Status', '=', 'waiting')
    .where('DueAt', '!=', parked)
    .where((eb) => eb.or([eb('CreatedAt', '>', now), eb('DueAt', '>', limit)]))
    .execute()
}
