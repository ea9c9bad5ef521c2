import type { Instant } from '../domain/time.ts'

// Writing a time out costs as much as finding a cached page, and many requests share a millisecond.
let latest = { ms: Number.NaN, instant: '' }

/** For leases, sessions and other timeouts, which test mode's fixed clock must not stop. */
export function realTime(aheadMs = 0): Instant {
  const ms = Date.now() + aheadMs
  if (ms !== latest.ms) latest = { ms, instant: new Date(ms).toISOString() }
  return latest.instant
}
