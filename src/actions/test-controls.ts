import { bringBackFutureJobs } from '../db/outbox/job-sweep.ts'
import { writeState } from '../db/state.ts'
import { bringBackFutureHistory } from '../db/test-state.ts'
import type { Instant } from '../domain/time.ts'
import type { App } from './app.ts'

/** Null frees the clock. Pages depend on the time, so those in the cache go. */
export async function fixClock({ db, clock, signals }: App, now: Instant | null): Promise<void> {
  const before = clock.now()
  await writeState(db, 'clock', now)
  await clock.refresh()
  const after = clock.now()
  if (after < before) await bringBackFutureJobs(db, after, after)
  // A fixed time may lie before real changes, so only the real time can show a stamp to be wrong.
  if (now === null) await bringBackFutureHistory(db, after)
  signals.emit('public-changed')
}

export async function setJobsPaused({ db, signals }: App, isPaused: boolean): Promise<void> {
  await writeState(db, 'jobs-paused', isPaused ? 'true' : null)
  signals.emit('jobs-queued')
}
