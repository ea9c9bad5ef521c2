import type { Instant } from '../domain/time.ts'
import type { Db } from './database.ts'
import { readState } from './state.ts'

/** Test mode keeps this and its clock in the database, so that commands and other processes share them. */
export async function areJobsPaused(db: Db): Promise<boolean> {
  return Boolean(await readState(db, 'jobs-paused'))
}

/** Moves history that was written under a clock set ahead back to `now`. The ids keep the rows in order. */
export async function bringBackFutureHistory(db: Db, now: Instant): Promise<void> {
  for (const table of ['FounderFileAuditLog', 'FounderFileAdminLog', 'FounderFileEvent'] as const)
    await db.updateTable(table).set({ OccurredAt: now }).where('OccurredAt', '>', now).execute()
}
