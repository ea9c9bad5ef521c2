import type { Context } from 'hono'
import { type Body, isBody } from '../domain/input.ts'
import { Refusal } from '../domain/refusal.ts'

/** For every body but an upload. The fullest real form has about 60 fields and 30,000 bytes. */
const bodyLimits = { bytes: 500_000, fields: 500, depth: 8 } as const

// These names may be repeated to make a list. For any other name, the last value counts.
const listNames = ['topics', 'ids']

const tooComplex = (): Refusal =>
  Refusal.of('TOO_COMPLEX', { fields: bodyLimits.fields, depth: bodyLimits.depth })

async function readBytes(c: Context): Promise<Buffer<ArrayBuffer>> {
  const tooLarge = (): Refusal => Refusal.of('TOO_LARGE', { limitBytes: bodyLimits.bytes })
  const declared = c.req.header('Content-Length')
  if (Number(declared) > bodyLimits.bytes) throw tooLarge()
  if (declared) return Buffer.from(await c.req.arrayBuffer())

  const chunks: Uint8Array[] = []
  let size = 0
  // Cancelling the stream would close the connection before the refusal is sent.
  for await (const chunk of c.req.raw.body?.values({ preventCancel: true }) ?? []) {
    size += chunk.length
    if (size > bodyLimits.bytes) throw tooLarge()
    chunks.push(chunk)
  }
  return Buffer.concat(chunks)
}

/** Turns `langs.ar.title` and `langs[ar][title]` into nested objects with no prototype, so `__proto__` is harmless. */
function nest(entries: [string, unknown][]): Body {
  if (entries.length > bodyLimits.fields) throw tooComplex()
  const body: Body = Object.create(null)
  for (const [name, value] of entries) {
    const path = name.split(/[.[\]]+/, bodyLimits.depth + 1).filter(Boolean)
    const last = path.pop() ?? ''
    let parent = body
    for (const key of path) {
      const child = parent[key]
      parent[key] = Object.assign(Object.create(null), typeof child === 'object' ? child : null)
      parent = parent[key] as Body
    }
    const earlier = parent[last]
    if (listNames.includes(last) && earlier !== undefined) parent[last] = [earlier, value].flat()
    else if (!isBody(earlier) || value !== '') parent[last] = value
  }
  return body
}

function countFields(value: unknown, depth: number): number {
  if (typeof value !== 'object' || value === null) return 1
  if (depth === bodyLimits.depth) throw tooComplex()
  return Object.values(value).reduce((sum: number, child) => sum + countFields(child, depth + 1), 0) || 1
}

async function readEntries(c: Context): Promise<[string, unknown][]> {
  const bytes = await readBytes(c)
  const type = c.req.header('Content-Type') ?? ''
  if (bytes.length === 0) return []
  if (/^multipart\/form-data/i.test(type)) {
    return [...(await new Response(bytes, { headers: { 'Content-Type': type } }).formData())]
  }
  const text = new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  // `curl -d` and `fetch` label JSON as a form and as plain text unless they are told otherwise.
  if (/json/i.test(type) || /^\s*\{/.test(text)) {
    const parsed: unknown = JSON.parse(text)
    if (!isBody(parsed)) throw Refusal.of('MALFORMED_BODY', {})
    return Object.entries(parsed)
  }
  if (/^application\/x-www-form-urlencoded/i.test(type)) return [...new URLSearchParams(text)]
  throw Refusal.of('UNSUPPORTED_BODY', {})
}

const read = new WeakMap<Request, Promise<[string, unknown][]>>()

/** The names and values as they were sent. */
export function bodyEntries(c: Context): Promise<[string, unknown][]> {
  const entries =
    read.get(c.req.raw) ??
    readEntries(c).catch((error: unknown) => {
      throw error instanceof Refusal ? error : Refusal.of('MALFORMED_BODY', {})
    })
  read.set(c.req.raw, entries)
  return entries
}

/** A form or a JSON object, within the limits. An empty body is an empty object. */
export async function readBody(c: Context): Promise<Body> {
  const body = nest(await bodyEntries(c))
  if (countFields(body, 0) > bodyLimits.fields) throw tooComplex()
  // A browser sends nothing for an unticked box, so the form says what that means, as in `unticked.isGated`.
  return isBody(body.unticked) ? Object.assign(Object.create(null), body.unticked, body) : body
}
