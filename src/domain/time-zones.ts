import { day, type Instant } from './time.ts'

/** What a clock in the zone shows, as milliseconds that read the same in UTC. */
function clockTime(time: number, timeZone: string): number {
  // Swedish writes a date and a time in the order of ISO 8601.
  return Date.parse(`${new Date(time).toLocaleString('sv', { timeZone }).replace(' ', 'T')}Z`)
}

/**
 * The instant at which clocks in the zone show what `shown` reads in UTC. When they go back and show it twice,
 * it is the first. When they go forward and skip it, it is null.
 */
export function instantInZone(shown: Instant, timeZone: string): Instant | null {
  const wanted = Math.floor(Date.parse(shown) / 1000) * 1000
  const found = [wanted - day, wanted + day]
    .map((near) => wanted - (clockTime(near, timeZone) - near))
    .find((time) => clockTime(time, timeZone) === wanted)
  return found === undefined ? null : new Date(found).toISOString()
}
