import { listingPath, publicCacheTag, slugOfPath } from '../domain/site/paths.ts'

/** A page that went offline must be gone in 30 seconds, and the origin's own cache may lag by two. */
const freshMs = 25_000
const lastGoodMs = 600_000

export interface Copy {
  body: ArrayBuffer | ReadableStream | null
  headers: Headers
  /** When the origin was asked. The age counts from here, so that a slow answer is not kept for longer. */
  askedAt: number
}

const lifetime = `public, max-age=${lastGoodMs / 1000}`

export function isFresh(copy: Copy): boolean {
  return Date.now() - copy.askedAt < freshMs
}

export async function findCopy(address: URL): Promise<Copy | null> {
  const kept = await caches.default.match(address)
  if (!kept) return null
  const headers = new Headers(kept.headers)
  const askedAt = Number(headers.get('X-Asked-At'))
  headers.set('Cache-Control', headers.get('X-Origin-Cache-Control') ?? 'no-cache')
  for (const name of ['X-Asked-At', 'X-Origin-Cache-Control', 'Age', 'Expires']) headers.delete(name)
  return { body: kept.body, headers, askedAt }
}

export function keepCopy(address: URL, copy: Copy): Promise<void> {
  const headers = new Headers(copy.headers)
  headers.set('X-Asked-At', String(copy.askedAt))
  headers.set('X-Origin-Cache-Control', headers.get('Cache-Control') ?? 'no-cache')
  headers.set('Cache-Control', lifetime)
  // Set here, because Cloudflare may take the origin's tag off an answer before a Worker sees it.
  headers.set('Cache-Tag', publicCacheTag)
  headers.delete('X-Request-Id')
  return caches.default.put(address, new Response(copy.body, { headers }))
}

export async function dropCopy(address: URL): Promise<void> {
  await caches.default.delete(address)
}

/** Where we note that a file answered 410. All its addresses share the note, and a purge does not remove it. */
function goneNoteOf({ origin, pathname }: URL): string | null {
  const slug = slugOfPath(pathname)
  return slug ? `${origin}${listingPath('en')}/-/gone/${slug}` : null
}

export async function noteIfGone(url: URL, status: number): Promise<void> {
  const note = goneNoteOf(url)
  if (status !== 410 || !note) return
  await caches.default.put(note, new Response(String(Date.now()), { headers: { 'Cache-Control': lifetime } }))
}

/** Whether a copy may be served while the origin is down: it is recent, and its file gave no 410 since. */
export async function isLastGood(address: URL, copy: Copy): Promise<boolean> {
  if (Date.now() - copy.askedAt >= lastGoodMs) return false
  const note = goneNoteOf(address)
  const gone = note && (await caches.default.match(note))
  return !gone || Number(await gone.text()) < copy.askedAt
}
