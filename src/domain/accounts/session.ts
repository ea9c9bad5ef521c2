import { hour, type Instant, minute, plus } from '../time.ts'

export const sessionLimits = {
  idle: 2 * hour,
  absolute: 12 * hour,
  /** Between a right password and the authenticator's code. */
  awaitingCode: 5 * minute,
  /** Between leaving for the single sign-on provider and coming back. */
  atProvider: 15 * minute,
  /** How long a fresh sign-in at the provider takes the place of the current password. */
  confirmation: 10 * minute,
  /** Activity is recorded this often at most, so that ordinary requests write nothing. */
  renewal: 5 * minute,
}

export function sessionExpiry(createdAt: Instant, now: Instant): Instant {
  const age = Date.parse(now) - Date.parse(createdAt)
  return plus(now, Math.min(sessionLimits.idle, sessionLimits.absolute - age))
}

export function isDueForRenewal(lastSeenAt: Instant, now: Instant): boolean {
  return plus(lastSeenAt, sessionLimits.renewal) <= now
}
