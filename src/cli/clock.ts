import type { Clock } from '../actions/app.ts'
import type { Db } from '../db/database.ts'
import { readState } from '../db/state.ts'
import type { Instant } from '../domain/time.ts'
import { realTime } from '../services/real-time.ts'

export const realClock: Clock = { now: realTime, refresh: async () => {} }

export function testClock(db: Db): Clock {
  let fixed: Instant | null = null
  let latestRead = 0
  let applied = 0
  return {
    now: () => fixed ?? realClock.now(),
    async refresh() {
      const read = ++latestRead
      const stored = await readState(db, 'clock')
      // A slow read that began before the clock was set must not put the old time back.
      if (read > applied) [fixed, applied] = [stored, read]
    },
  }
}
