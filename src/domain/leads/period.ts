import { addMonths, endOfMonth, monthOf, startOfMonth } from '../sponsors/month.ts'
import { calendarDaysBetween, day, dayOf, endOfDay, type Instant, plus, startOfDay } from '../time.ts'

/** Whole UTC days, both ends included. */
export interface Period {
  from: Instant
  to: Instant
}

export interface Bucket {
  /** A day, as in `2026-03-31`, or a month, as in `2026-03`. */
  key: string
  count: number
}

const mostDailyBuckets = 92

export function lastDays(days: number, now: Instant): Period {
  return { from: startOfDay(plus(now, (1 - days) * day)), to: endOfDay(now) }
}

export function lastMonth(now: Instant): Period {
  const month = addMonths(monthOf(now), -1)
  return { from: startOfMonth(month), to: endOfMonth(month) }
}

/** Counts per day, or per month for a long period, with a zero wherever there was nothing. */
export function timeSeries({ from, to }: Period, perDay: ReadonlyMap<string, number>): Bucket[] {
  const days = calendarDaysBetween(from, to) + 1
  const counts = new Map<string, number>()
  for (let n = 0; n < days; n++) {
    const date = dayOf(plus(from, n * day))
    const key = days > mostDailyBuckets ? date.slice(0, 7) : date
    counts.set(key, (counts.get(key) ?? 0) + (perDay.get(date) ?? 0))
  }
  return [...counts].map(([key, count]) => ({ key, count }))
}
