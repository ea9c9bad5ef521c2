import { LRUCache } from 'lru-cache'
import type { App } from '../actions/app.ts'
import { type Allowance, returnUse, takeUse } from '../db/accounts/sign-in-limits.ts'
import { Refusal } from '../domain/refusal.ts'
import { sha256 } from '../services/hashing.ts'
import { realTime } from '../services/real-time.ts'
import { sign } from '../services/secrets/signing.ts'

// Limits count in fixed windows on real time, and are off in test mode.

/** Gives the use back, for an attempt that turned out not to count. */
type Refund = () => unknown

export interface RateLimit<Taken = Refund | Promise<Refund>> {
  /** Counts one use of `key`. Throws `RATE_LIMITED` when its window has no room. */
  take(app: App, key: string): Taken
}

type Windows = LRUCache<string, { used: number; endsAt: number }>

const maxKeys = 20_000
const nothing: Refund = () => {}

function refusalUntil(endsAt: number): Refusal {
  return Refusal.of('RATE_LIMITED', { seconds: Math.max(1, Math.ceil((endsAt - Date.now()) / 1000)) })
}

/** Counted by each process, in memory. */
export function rateLimit({ limit, windowMs }: Allowance): RateLimit<Refund> {
  const perApp = new WeakMap<App, Windows>()

  function windowsOf(app: App): Windows {
    const windows: Windows = perApp.get(app) ?? new LRUCache({ max: maxKeys })
    perApp.set(app, windows)
    return windows
  }

  return {
    take(app, key) {
      if (app.settings.testMode) return nothing
      const [windows, now] = [windowsOf(app), Date.now()]
      const known = windows.get(key)
      const window = known && known.endsAt > now ? known : { used: 0, endsAt: now + windowMs }
      if (window.used >= limit) throw refusalUntil(window.endsAt)
      window.used++
      windows.set(key, window)
      return () => window.used--
    },
  }
}

/** Counted in the database, for all processes together. `name` keeps its counts apart from other limits'. */
export function sharedLimit(name: string, allowance: Allowance): RateLimit<Promise<Refund>> {
  return {
    async take({ db, log, settings }, key) {
      if (settings.testMode) return nothing
      // Signed, so that a copy of the database cannot be searched for an address. In hex, since SQL Server ignores case.
      const keyHash = sha256(sign(settings.secret, `limit:${name}`, key))
      const { isAllowed, endsAt } = await takeUse(db, keyHash, allowance, realTime())
      if (!isAllowed) throw refusalUntil(Date.parse(endsAt))
      return () =>
        returnUse(db, keyHash, endsAt).catch((err) =>
          log.warn({ err }, 'An attempt stays counted in a limit'),
        )
    },
  }
}

/**
 * Takes a use of each limit before `work` starts, so that requests sent at once cannot exceed a limit.
 * The uses are given back unless the result `counts`.
 */
export async function withinLimits<T>(
  app: App,
  limits: [limit: RateLimit, key: string][],
  work: () => Promise<T>,
  counts: (result: T) => boolean,
): Promise<T> {
  let refunds: Refund[] = []
  try {
    for (const [limit, key] of limits) refunds.push(await limit.take(app, key))
    const result = await work()
    if (counts(result)) refunds = []
    return result
  } finally {
    await Promise.all(refunds.map((refund) => refund()))
  }
}
