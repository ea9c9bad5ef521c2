import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '../../../actions/app.ts'
import { trustForMs } from '../../../actions/site/memory.ts'
import { readCounter } from '../../../db/counters.ts'

const askAfterMs = 500
const maxWaitMs = 250

interface Freshness {
  /** Whether the database recently said that nothing public has changed. Asks again in the background. */
  isConfirmed(): boolean
  /** Waits briefly for the database's answer. The first request after a quiet time needs this. */
  awaitConfirmation(): Promise<boolean>
}

/** Notices other processes' writes by reading the `public-version` counter, only while requests come in. */
export function watchFreshness(app: App, onChange: () => void): Freshness {
  // A change by SQL, or by Articles, raises no counter, and must show within 30 seconds. The Worker uses 25 of them.
  const longestKeptMs = app.settings.edgeSecret ? 3000 : 20_000
  let version: number | undefined
  let confirmedAt = Number.NEGATIVE_INFINITY
  let changedAt = 0
  let asking: Promise<void> | null = null

  async function ask(): Promise<void> {
    const askedAt = performance.now()
    const current = await readCounter(app.db, 'public-version')
    if (current !== version || askedAt - changedAt > longestKeptMs) {
      changedAt = askedAt
      onChange()
    }
    version = current
    confirmedAt = askedAt
  }

  function isConfirmed(): boolean {
    const age = performance.now() - confirmedAt
    if (age > askAfterMs) {
      asking ??= ask()
        .catch((err) => app.log.warn({ err }, 'The page cache could not check that it is fresh'))
        .finally(() => {
          asking = null
        })
    }
    return age <= trustForMs
  }

  return {
    isConfirmed,
    async awaitConfirmation() {
      await Promise.race([asking, sleep(maxWaitMs, undefined, { ref: false })])
      return performance.now() - confirmedAt <= trustForMs
    },
  }
}
