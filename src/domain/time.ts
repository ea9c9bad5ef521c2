/** A UTC time as `Date#toISOString` writes it. Two of them compare correctly as strings. */
export type Instant = string

export const second = 1000
export const minute = 60 * second
export const hour = 60 * minute
export const day = 24 * hour

export function plus(instant: Instant, milliseconds: number): Instant {
  return new Date(Date.parse(instant) + milliseconds).toISOString()
}

export function yearsBefore(instant: Instant, years: number): Instant {
  const year = String(Number(instant.slice(0, 4)) - years).padStart(4, '0')
  // `Date` would turn a 29 February that does not exist into 1 March, and end that day's term early.
  return year + instant.slice(4).replace('-02-29', '-02-28')
}

export function startOfDay(instant: Instant): Instant {
  return `${dayOf(instant)}T00:00:00.000Z`
}

export function endOfDay(instant: Instant): Instant {
  return `${dayOf(instant)}T23:59:59.999Z`
}

/** The UTC midnights crossed, as T-SQL's `DATEDIFF(day, …)` counts them. */
export function calendarDaysBetween(from: Instant, to: Instant): number {
  return (Date.parse(startOfDay(to)) - Date.parse(startOfDay(from))) / day
}

/** The UTC day, as in `2026-03-31`. */
export function dayOf(instant: Instant): string {
  return instant.slice(0, 10)
}

export function isDay(text: string): boolean {
  // Date.parse takes 30 February and rolls it over, so the day must also come back unchanged.
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true
}

const isoTime = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/i

/** An ISO 8601 time, in UTC unless it names an offset. `ofDay` says which instant a bare day stands for. */
export function parseInstant(text: string, ofDay: (day: string) => Instant): Instant | null {
  const [, day = '', time, zone = 'Z'] = isoTime.exec(text) ?? []
  if (!isDay(day)) return null
  return time ? new Date(`${day}T${time}${zone.toUpperCase()}`).toJSON() : ofDay(day)
}
