import { LRUCache } from 'lru-cache'
import type { App } from '../actions/app.ts'
import { Refusal } from '../domain/refusal.ts'

export interface RateLimit {
  /** Counts one use of `key`. Throws `RATE_LIMITED` when its window has no room. */
  take(app: App, key: string): void
  /** Gives one use back, for an attempt that turned out not to count. */
  refund(app: App, key: string): void
}

type Windows = LRUCache<string, { used: number; endsAt: number }>

const maxKeys = 20_000

/** Fixed windows on real time, counted per process, and off in test mode. */
export function rateLimit({ limit, windowMs }: { limit: number; windowMs: number }): RateLimit {
  const perApp = new WeakMap<App, Windows>()

  function windowsOf(app: App): Windows {
    const windows: Windows = perApp.get(app) ?? new LRUCache({ max: maxKeys })
    perApp.set(app, windows)
    return windows
  }

  return {
    take(app, key) {
      if (app.settings.testMode) return
      const [windows, now] = [windowsOf(app), Date.now()]
      const known = windows.get(key)
      const window = known && known.endsAt > now ? known : { used: 0, endsAt: now + windowMs }
      if (window.used >= limit)
        throw Refusal.of('RATE_LIMITED', { seconds: Math.ceil((window.endsAt - now) / 1000) })
      windows.set(key, { ...window, used: window.used + 1 })
    },
    refund(app, key) {
      const window = perApp.get(app)?.get(key)
      if (window && window.used > 0) window.used--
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
  let toRefund: typeof limits = []
  try {
    for (const [limit, key] of limits) {
      limit.take(app, key)
      toRefund.push([limit, key])
    }
    const result = await work()
    if (counts(result)) toRefund = []
    return result
  } finally {
    for (const [limit, key] of toRefund) limit.refund(app, key)
  }
}
