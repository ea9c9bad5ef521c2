import { calendarDaysBetween, type Instant } from '../time.ts'
import { minorDigits } from './money.ts'
import { daysIn, endOfMonth, monthOf } from './month.ts'
import type { Contract, Sponsor } from './sponsor.ts'

export interface Adjustment {
  sponsorId: string
  kind: 'credit' | 'charge'
  days: number
  daysInMonth: number
  /** In minor units, and never negative. */
  amount: number
  currency: string
}

/** The days left in the UTC month, the day of `now` included, that lie within the contract. */
export function daysLeft({ contractStart, contractEnd }: Contract, now: Instant): number {
  const from = contractStart > now ? contractStart : now
  const monthEnd = endOfMonth(monthOf(now))
  return Math.max(0, calendarDaysBetween(from, contractEnd < monthEnd ? contractEnd : monthEnd) + 1)
}

export function feeForDays(monthlyFee: number, days: number, daysInMonth: number): number {
  return Math.round((monthlyFee * days) / daysInMonth)
}

/** The fee for the rest of the month. A file that was never published costs nothing. */
export function proRata(
  sponsor: Sponsor,
  kind: Adjustment['kind'],
  file: { publishedAt: Instant | null },
  now: Instant,
): Adjustment & { wasPublished: boolean } {
  const wasPublished = file.publishedAt !== null
  const days = wasPublished ? daysLeft(sponsor, now) : 0
  const daysInMonth = daysIn(monthOf(now))
  const amount = feeForDays(sponsor.monthlyFee, days, daysInMonth)
  return { sponsorId: sponsor.id, kind, days, daysInMonth, amount, currency: sponsor.currency, wasPublished }
}

export function inMajorUnits(amount: number, currency: string): number {
  return amount / 10 ** minorDigits(currency)
}

/** What the sponsor owes for it, in major units. A credit is negative. */
export function amountOwed({ kind, amount, currency }: Adjustment): number {
  return inMajorUnits(kind === 'credit' ? 0 - amount : amount, currency)
}
