import * as v from 'valibot'
import { publicCacheTag } from '../domain/site/paths.ts'
import { minute, second } from '../domain/time.ts'
import { PermanentFailure, Unavailable } from './failures.ts'
import type { Settings } from './settings.ts'

type Zone = NonNullable<Settings['cloudflare']>

const Envelope = v.object({
  success: v.boolean(),
  errors: v.fallback(v.array(v.object({ message: v.string() })), []),
})

/** The free plan's limit is counted by the minute. */
function askedDelay(answer: Response): number {
  return Number(answer.headers.get('Retry-After')) * second || minute
}

export async function purgePublicSite(zone: Zone, timeoutMs: number): Promise<void> {
  const answer = await fetch(`${zone.apiUrl}/zones/${zone.zoneId}/purge_cache`, {
    method: 'POST',
    headers: { Authorization: `Bearer ${zone.apiToken}`, 'Content-Type': 'application/json' },
    body: JSON.stringify({ tags: [publicCacheTag] }),
    redirect: 'manual',
    signal: AbortSignal.timeout(timeoutMs),
  }).catch((cause) => {
    throw new Unavailable('Cloudflare could not be reached.', { cause })
  })
  const envelope = v.safeParse(Envelope, await answer.json().catch(() => null))
  if (answer.ok && envelope.success && envelope.output.success) return

  const reasons = envelope.success ? envelope.output.errors.map((error) => error.message) : []
  const message = [`Cloudflare did not purge (HTTP ${answer.status}).`, ...reasons].join(' ')
  if (answer.status === 429) throw new Unavailable(message, { retryAfterMs: askedDelay(answer) })
  throw answer.status >= 400 && answer.status < 500 ? new PermanentFailure(message) : new Unavailable(message)
}
