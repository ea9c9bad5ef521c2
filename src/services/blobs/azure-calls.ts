import { randomUUID } from 'node:crypto'
import { Readable } from 'node:stream'
import type { BlockBlobClient } from '@azure/storage-blob'
import { Unavailable } from '../failures.ts'
import { fileBlocks, onDisk } from '../local-files.ts'
import { BlobExists, BlobMissing, type BlobSource } from './store.ts'

export type Call = <T>(request: (abortSignal: AbortSignal) => Promise<T>) => Promise<T>

export function statusOf(error: unknown): number | undefined {
  return (error as { statusCode?: number } | null)?.statusCode
}

/** For `.catch`: null when the blob is not there. */
export function nullIfMissing(error: unknown): null {
  if (statusOf(error) === 404) return null
  throw error
}

/** For `.catch` on a write with `If-None-Match: *`, which Azure refuses with either of two statuses. */
export function refuseOverwrite(path: string): (error: unknown) => never {
  return (error) => {
    const { code } = error as { code?: string }
    throw code === 'BlobAlreadyExists' || code === 'ConditionNotMet' ? new BlobExists(path) : error
  }
}

function asOutage(error: unknown): Error {
  if (error instanceof BlobExists || error instanceof BlobMissing || error instanceof Unavailable)
    return error
  // The SDK's error holds the whole request, so only its code may reach the log.
  const { code, name } = error as { code?: string; name?: string }
  const reason = [statusOf(error), code ?? name].filter(Boolean).join(' ')
  return new Unavailable(`Azure Blob Storage failed (${reason}).`)
}

/** Makes requests that end within `timeoutMs`, and fail as `Unavailable`. */
export function callsWithin(timeoutMs: number): Call {
  return (request) =>
    new Promise((resolve, reject) => {
      const controller = new AbortController()
      const timer = setTimeout(() => {
        reject(new Unavailable(`Azure Blob Storage did not answer within ${timeoutMs} ms.`))
        controller.abort()
      }, timeoutMs)
      request(controller.signal)
        .then(resolve, (error) => reject(asOutage(error)))
        .finally(() => clearTimeout(timer))
    })
}

/** Fails when Azure stalls in mid-download. Time spent waiting for a slow reader does not count. */
export function guardedBody(body: Readable, call: Call): Readable {
  const chunks = body[Symbol.asyncIterator]()
  // An error that comes before the first read is thrown by that read.
  body.on('error', () => {})
  return new Readable({
    read() {
      call(() => chunks.next()).then(
        ({ done, value }) => this.push(done ? null : value),
        (error) => this.destroy(error),
      )
    },
    destroy(error, done) {
      body.destroy()
      done(error)
    },
  })
}

const blockBytes = 2 * 1024 * 1024

async function* blocksOf(source: BlobSource): AsyncIterable<Buffer> {
  if (!Buffer.isBuffer(source)) return yield* fileBlocks(source.localFile, blockBytes)
  for (let at = 0; at < source.length; at += blockBytes) yield source.subarray(at, at + blockBytes)
}

/** Each block has its own time limit, so a slow upload succeeds and a stalled one fails. */
export async function uploadInBlocks(
  blob: BlockBlobClient,
  source: BlobSource,
  contentType: string,
  call: Call,
): Promise<void> {
  const ids: string[] = []
  await onDisk(async () => {
    for await (const block of blocksOf(source)) {
      const id = Buffer.from(randomUUID()).toString('base64')
      await call((abortSignal) => blob.stageBlock(id, block, block.length, { abortSignal }))
      ids.push(id)
    }
  })
  const options = { conditions: { ifNoneMatch: '*' }, blobHTTPHeaders: { blobContentType: contentType } }
  await call((abortSignal) =>
    blob.commitBlockList(ids, { ...options, abortSignal }).catch(refuseOverwrite(blob.name)),
  )
}
