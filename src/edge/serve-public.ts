import { type Copy, dropCopy, findCopy, isFresh, isLastGood, keepCopy, noteIfGone } from './cache.ts'
import { askOrigin, type EdgeContext, isFromApplication } from './origin.ts'
import { unavailable } from './unavailable.ts'

/** With a copy to fall back on, a visitor is not kept waiting for an origin that hangs. */
const timeoutMs = { withCopy: 3000, without: 30_000 }

function answerWith(c: EdgeContext, copy: Copy, source: 'hit' | 'miss' | 'stale'): Response {
  const headers = new Headers(copy.headers)
  headers.delete('Cache-Tag')
  headers.set('X-Edge-Cache', source)
  const etag = headers.get('ETag')?.replace(/^W\//, '')
  const isUnchanged = etag && c.req.header('If-None-Match')?.includes(etag)
  return isUnchanged ? new Response(null, { status: 304, headers }) : new Response(copy.body, { headers })
}

function isShareable({ status, headers }: Response): boolean {
  const isPublic = /^public\b/.test(headers.get('Cache-Control') ?? '')
  return status === 200 && isPublic && !headers.has('Set-Cookie')
}

/** Asks the origin without the visitor's headers or cookies, so that the answer is right for everyone. */
async function refresh(c: EdgeContext, address: URL, signal: AbortSignal): Promise<Response> {
  const askedAt = Date.now()
  const answer = await askOrigin(
    c,
    new Request(address, { headers: { 'Accept-Encoding': 'br, gzip' }, signal }),
  )
  // A 429 is about one visitor, and says nothing about the copy.
  if (answer.status >= 500 || answer.status === 429) return answer
  if (!isShareable(answer)) {
    await Promise.all([dropCopy(address), noteIfGone(address, answer.status)])
    return answer
  }
  // Reading the body decodes it, and Cloudflare compresses it again as each visitor prefers.
  const copy = { body: await answer.arrayBuffer(), headers: new Headers(answer.headers), askedAt }
  copy.headers.delete('Content-Encoding')
  copy.headers.delete('Content-Length')
  await keepCopy(address, copy)
  return answerWith(c, copy, 'miss')
}

/** A fresh copy, else the origin's answer, else the last good copy, else a 503. */
export async function servePublic(c: EdgeContext, address: URL): Promise<Response> {
  const copy = await findCopy(address)
  if (copy && isFresh(copy)) return answerWith(c, copy, 'hit')

  const signal = AbortSignal.timeout(copy ? timeoutMs.withCopy : timeoutMs.without)
  const answer = await refresh(c, address, signal).catch((error: Error) => {
    console.error(`The origin gave no answer: ${error.message}`)
    return null
  })
  if (answer && answer.status < 500) return answer
  if (copy && (await isLastGood(address, copy))) return answerWith(c, copy, 'stale')
  return answer && isFromApplication(answer) ? answer : unavailable(c)
}
