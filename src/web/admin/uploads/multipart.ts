import { createWriteStream } from 'node:fs'
import type { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import busboy, { type Busboy } from 'busboy'
import { second } from '../../../domain/time.ts'

export interface Multipart {
  body: Readable
  contentType: string | undefined
  declaredBytes: number
}

export type MultipartResult =
  | { outcome: 'received'; fields: Record<string, string> }
  /** `sizeBytes` is null when we stopped reading before the end. */
  | { outcome: 'too-large'; sizeBytes: number | null }
  | { outcome: 'not-multipart' | 'no-file' | 'interrupted' }

/** Room for the form's other fields, which an edit screen without JavaScript sends along. */
const otherFieldsBytes = 256 * 1024
/** A file that is too large is still measured, within these limits, so that the refusal can give its size. */
const countingLimit = { maxBytes: 100_000_000, maxMs: 5 * second }
const idleLimitMs = 30 * second

function parserFor(contentType = ''): Busboy | null {
  if (!/^multipart\/form-data/i.test(contentType)) return null
  try {
    return busboy({
      headers: { 'content-type': contentType },
      limits: { fields: 100, fieldSize: 4096, parts: 200 },
    })
  } catch {
    return null
  }
}

/** Streams the part `file` into `target`, never more than `maxBytes` of it. Rejects only when the disk fails. */
export async function receiveMultipart(
  request: Multipart,
  target: string,
  maxBytes: number,
): Promise<MultipartResult> {
  const { body, declaredBytes } = request
  const parser = parserFor(request.contentType)
  if (!parser) return { outcome: 'not-multipart' }
  if (declaredBytes > countingLimit.maxBytes) return { outcome: 'too-large', sizeBytes: null }

  const output = createWriteStream(target, { mode: 0o600, highWaterMark: 256 * 1024 })
  const closed = new Promise<void>((resolve) => output.once('close', resolve))
  const fields = new Map<string, string>()
  let [fileBytes, bodyBytes, hasFile, isNamed] = [0, 0, false, false]
  let idleTimer: NodeJS.Timeout | undefined
  let countingTimer: NodeJS.Timeout | undefined

  function keep(part: Readable): void {
    hasFile = true
    output.on('drain', () => part.resume())
    part.on('data', (chunk: Buffer) => {
      fileBytes += chunk.length
      if (fileBytes <= maxBytes && output.writable && !output.write(chunk)) part.pause()
    })
  }

  async function conclude(): Promise<MultipartResult> {
    // A form with no file chosen still sends the part, with no name and no bytes.
    if (!isNamed && fileBytes === 0) return { outcome: 'no-file' }
    if (fileBytes > maxBytes) return { outcome: 'too-large', sizeBytes: fileBytes }
    await finished(output.end())
    return { outcome: 'received', fields: Object.fromEntries(fields) }
  }

  try {
    return await new Promise<MultipartResult>((resolve, reject) => {
      const interrupt = (): void => resolve({ outcome: 'interrupted' })
      const stopCounting = (): void => resolve({ outcome: 'too-large', sizeBytes: null })
      idleTimer = setTimeout(interrupt, idleLimitMs)
      output.on('error', reject)
      parser.on('error', interrupt)
      parser.on('field', (name, value) => fields.set(name, value))
      parser.on('file', (name, part, { filename }) => {
        part.on('error', interrupt)
        if (name !== 'file' || hasFile) return part.resume()
        isNamed = Boolean(filename)
        keep(part)
      })
      parser.on('finish', () => conclude().then(resolve, reject))
      finished(body).catch(interrupt)
      body.pipe(parser)
      body.on('data', (chunk: Buffer) => {
        idleTimer?.refresh()
        bodyBytes += chunk.length
        if (bodyBytes > countingLimit.maxBytes) stopCounting()
        if (Math.max(bodyBytes, declaredBytes) > maxBytes + otherFieldsBytes) {
          countingTimer ??= setTimeout(stopCounting, countingLimit.maxMs)
        }
      })
    })
  } finally {
    clearTimeout(idleTimer)
    clearTimeout(countingTimer)
    // The request itself stays open, or the refusal could not be sent.
    body.unpipe(parser).removeAllListeners('data')
    output.destroy()
    await closed
  }
}
