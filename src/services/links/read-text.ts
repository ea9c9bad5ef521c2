import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'

export interface Access {
  /** Where to send the request for an address. Null for a host that may not be asked. */
  route(url: URL): URL | null
  deadline: AbortSignal
}

export interface Text {
  /** Where it was found, after redirects. */
  url: URL
  text: string
}

const maxBytes = 10_000_000
const maxRedirects = 3
const timeoutMs = 10_000

async function bodyOf(answer: Response): Promise<string> {
  const chunks: Uint8Array[] = []
  let size = 0
  for await (const chunk of answer.body ?? []) {
    size += chunk.length
    if (size > maxBytes) throw new Error('The page is too large.')
    chunks.push(chunk)
  }
  const bytes = Buffer.concat(chunks)
  const isGzipFile = bytes[0] === 0x1f && bytes[1] === 0x8b
  return String(isGzipFile ? await promisify(gunzip)(bytes, { maxOutputLength: maxBytes }) : bytes)
}

/** Reads a page or a sitemap, and throws when it cannot. A 404, a 410 or a media file reads as empty. */
export async function readText(url: URL, access: Access, redirects = 0): Promise<Text> {
  const target = access.route(url)
  if (!target) throw new Error('The host is not one of those to scan.')
  const answer = await fetch(target, {
    headers: { 'User-Agent': 'FounderFiles-LinkScanner', Accept: 'text/html, application/xml' },
    redirect: 'manual',
    signal: AbortSignal.any([access.deadline, AbortSignal.timeout(timeoutMs)]),
  })
  const isMedia = /^(?:image|video|audio)\/|pdf/.test(answer.headers.get('Content-Type') ?? '')
  if (answer.ok && !isMedia) return { url, text: await bodyOf(answer) }

  await answer.body?.cancel()
  const location = answer.headers.get('Location')
  if (location && redirects < maxRedirects) return readText(new URL(location, url), access, redirects + 1)
  if (answer.ok || answer.status === 404 || answer.status === 410) return { url, text: '' }
  throw new Error(`The answer was HTTP ${answer.status}.`)
}
