import type { Input } from '../input.ts'
import { problem } from '../problems.ts'
import { about, fieldReader, type Sent, word } from '../shape.ts'
import { latinDigits } from '../text/text.ts'
import { type Instant, parseInstant } from '../time.ts'
import { instantInZone } from '../time-zones.ts'

export const approveBody = {
  publishAt: about(
    word,
    'A time in the future, in ISO 8601. The file then stays under review until that time.',
  ),
  timeZone: about(word, 'For a `publishAt` with no offset, such as `Africa/Casablanca`. The default is UTC.'),
}

const withOffset = /:\d\d(\.\d+)?(z|[+-]\d\d:?\d\d)$/

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone }))
  } catch {
    return false
  }
}

/** Null means at once, unless a problem was added. */
export function readPublishAt(input: Input, body: Sent<typeof approveBody>, now: Instant): Instant | null {
  const refuse = (...found: Parameters<typeof problem>): null => {
    input.problems.push(problem(...found))
    return null
  }
  const read = fieldReader(input, approveBody, body)
  const typed = body.publishAt === null ? undefined : read('publishAt')
  if (typed === undefined) return null
  // A time that was left blank by mistake must not publish the file at once.
  if (typed === null) return refuse('publishAt', 'REQUIRED', {})

  const text = latinDigits(typed)
  const written = parseInstant(text, () => '')
  if (!written) return refuse('publishAt', 'INVALID_TIME', {})
  const zone = withOffset.test(text) ? null : read('timeZone')
  if (zone && !isTimeZone(zone)) return refuse('timeZone', 'UNKNOWN_VALUE', { value: String(body.timeZone) })
  const publishAt = zone ? instantInZone(written, zone) : written
  if (!publishAt) return refuse('publishAt', 'TIME_SKIPPED', {})
  return publishAt > now ? publishAt : refuse('publishAt', 'TIME_IN_PAST', { now, timeZone: zone ?? 'UTC' })
}
