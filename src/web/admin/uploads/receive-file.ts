import { Readable } from 'node:stream'
import type { ReadableStream } from 'node:stream/web'
import { uploadFolder } from '../../../actions/uploads/store-upload.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { onDisk, withTemporaryFile } from '../../../services/local-files.ts'
import type { AdminContext } from '../../env.ts'
import { discardRest } from './discard.ts'
import { type Multipart, type MultipartResult, receiveMultipart } from './multipart.ts'

export const maxConcurrentUploads = 16
let underWay = 0

interface FileHandler<Owner> {
  maxBytes: number
  /** Finds the file or sponsor that the upload is for. It runs first, so a refusal here stores no bytes. */
  findOwner(): Promise<Owner>
  store(result: MultipartResult, localFile: string, owner: Owner): Promise<Owner>
}

function multipartOf(c: AdminContext): Multipart {
  const fromFetch = (): Readable =>
    c.req.raw.body ? Readable.fromWeb(c.req.raw.body as ReadableStream) : Readable.from([])
  return {
    body: c.env?.incoming ?? fromFetch(),
    contentType: c.req.header('Content-Type'),
    declaredBytes: Number(c.req.header('Content-Length')) || 0,
  }
}

async function withinLimit<T>(work: () => Promise<T>): Promise<T> {
  if (underWay >= maxConcurrentUploads) throw Refusal.of('RATE_LIMITED', { seconds: 5 })
  underWay++
  try {
    return await work()
  } finally {
    underWay--
  }
}

/** Receives every upload: the part `file` goes to a temporary file. Nothing else may read the body. */
export async function receiveFile<Owner>(
  c: AdminContext,
  { maxBytes, findOwner, store }: FileHandler<Owner>,
): Promise<Owner> {
  const request = multipartOf(c)
  try {
    const owner = await findOwner()
    const receive = async (localFile: string): Promise<Owner> =>
      store(await onDisk(() => receiveMultipart(request, localFile, maxBytes)), localFile, owner)
    return await withinLimit(() => withTemporaryFile(uploadFolder(c.var.app), receive))
  } catch (error) {
    if (!(error instanceof Refusal && error.code === 'TOO_LARGE')) await discardRest(request.body, maxBytes)
    throw error
  }
}
