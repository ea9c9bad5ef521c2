import { day, hour, minute } from '../time.ts'

/** How long a one-time link works. The emails and screens state these too. */
export const linkLifetimes = { invitation: 7 * day, reset: hour, signIn: 15 * minute } as const
