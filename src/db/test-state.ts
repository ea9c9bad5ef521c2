import type { Instant } from '../domain/time.ts'
import type { Db } from './database.ts'
import { readState, writeState } from './state.ts'

/** Test mode's switches are stored, so that commands and other processes share them. */
type Switch = 'clock' | 'jobs-paused'

export function readSwitch(db: Db, name: Switch): Promise<string | null> {
  return readState(db, name)
}

export function setSwitch(db: Db, name: Switch, value: string | null): Promise<void> {
  return writeState(db, name, value)
}

export async function areJobsPaused(db: Db): Promise<boolean> {
  return Boolean(await readSwitch(db, 'jobs-paused'))
}

/** Moves history that was written under a clock set ahead back to `now`. The ids keep the rows in order. */
export async function bringBackFutureHistory(db: Db, now: Instant): Promise<void> {
  for (const table of ['FounderFileAuditLog', 'FounderFileEvent'] as const)
    await db.updateTable(table).set({ OccurredAt: now }).where('OccurredAt', '>', now).execute()
}
