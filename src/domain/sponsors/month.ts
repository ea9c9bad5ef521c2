import { type Instant, isDay } from '../time.ts'

/** A UTC month, as in `2026-03`. Two of them compare correctly as strings. */
export type Month = string

export function isMonth(text: string): boolean {
  return isDay(`${text}-01`)
}

export function monthOf(instant: Instant): Month {
  return instant.slice(0, 7)
}

export function startOfMonth(month: Month): Instant {
  return `${month}-01T00:00:00.000Z`
}

export function addMonths(month: Month, count: number): Month {
  const date = new Date(startOfMonth(month))
  date.setUTCMonth(date.getUTCMonth() + count)
  return monthOf(date.toISOString())
}

export function endOfMonth(month: Month): Instant {
  return new Date(Date.parse(startOfMonth(addMonths(month, 1))) - 1).toISOString()
}

export function daysIn(month: Month): number {
  return new Date(endOfMonth(month)).getUTCDate()
}

/** Both ends are included. */
export function monthsBetween(first: Month, last: Month): Month[] {
  const months = []
  for (let month = first; month <= last; month = addMonths(month, 1)) months.push(month)
  return months
}
