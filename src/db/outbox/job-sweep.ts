import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'

const batchSize = 500

/** A job that got no answer is kept: it is the only record that its receiver may hold a lead. */
export async function deleteFinishedJobs(db: Db, before: Instant): Promise<void> {
  const batch = db
    .selectFrom('FounderFileJob')
    .select('Serial')
    .where('FinishedAt', '<', before)
    .where('UnconfirmedAt', 'is', null)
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
    .set({ DueAt: now })
    .where('Status', '=', 'waiting')
    .where((eb) => eb.or([eb('CreatedAt', '>', now), eb('DueAt', '>', limit)]))
    .execute()
}
