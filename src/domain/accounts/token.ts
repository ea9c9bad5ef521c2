import { day, endOfDay, type Instant, minute, plus } from '../time.ts'
import { type Admin, type Role, roles } from './admin.ts'

/** Tells ours from a token that a proxy adds to every request, and lets a scanner find a leaked one. */
export const tokenPrefix = 'fft_'

export const tokenLimits = {
  nameLength: 60,
  perAccount: 50,
  defaultDays: 90,
  /** Use is recorded this often at most, so that ordinary requests write nothing. */
  useRecordedEvery: 5 * minute,
}

/** What a script signs in with, without its secret. */
export interface Token {
  id: string
  name: string
  role: Role
  createdAt: Instant
  expiresAt: Instant
  lastUsedAt: Instant | null
}

export function defaultExpiry(now: Instant): Instant {
  return endOfDay(plus(now, tokenLimits.defaultDays * day))
}

export function rolesUpTo(role: Role): Role[] {
  return roles.slice(0, roles.indexOf(role) + 1)
}

/** The owner, with no more rights than both they and the token have. */
export function actingThrough(owner: Admin, { id, name, role }: Token): Admin {
  return { ...owner, role: rolesUpTo(owner.role).includes(role) ? role : owner.role, token: { id, name } }
}

export function isUseDue({ lastUsedAt }: Token, now: Instant): boolean {
  return lastUsedAt === null || plus(lastUsedAt, tokenLimits.useRecordedEvery) <= now
}
