import type { Readable } from 'node:stream'
import {
  BlobSASPermissions,
  type BlockBlobClient,
  type ContainerClient,
  SASProtocol,
} from '@azure/storage-blob'
import type { Instant } from '../../domain/time.ts'
import { Unavailable } from '../failures.ts'
import type { AzureAccount } from './azure-account.ts'
import {
  type Call,
  callsWithin,
  guardedBody,
  nullIfMissing,
  refuseOverwrite,
  statusOf,
  uploadInBlocks,
} from './azure-calls.ts'
import { defenderVerdict } from './defender.ts'
import { contentDisposition } from './disposition.ts'
import { BlobMissing, type BlobStore, checkedPath } from './store.ts'

interface Timing {
  now: () => Instant
  timeoutMs: number
}

async function ensurePrivate(container: ContainerClient, abortSignal: AbortSignal): Promise<void> {
  const found = await container.getProperties({ abortSignal }).catch(nullIfMissing)
  if (!found) await container.createIfNotExists({ abortSignal })
  if (found?.blobPublicAccess) {
    throw new Unavailable(
      `The container "${container.containerName}" allows anonymous access. Make it private.`,
    )
  }
}

export function azureStore({ container, sign }: AzureAccount, { now, timeoutMs }: Timing): BlobStore {
  const timed = callsWithin(timeoutMs)
  let isChecked = false
  const call: Call = (request) =>
    timed(async (abortSignal) => {
      if (!isChecked) await ensurePrivate(container, abortSignal)
      isChecked = true
      return request(abortSignal)
    })
  const blobAt = (path: string): BlockBlobClient => container.getBlockBlobClient(checkedPath(path))

  async function describe(path: string): Promise<{ contentLength?: number; etag?: string } | null> {
    const blob = blobAt(path)
    return call((abortSignal) => blob.getProperties({ abortSignal }).catch(nullIfMissing))
  }

  return {
    create: async (path, source, contentType) => uploadInBlocks(blobAt(path), source, contentType, call),
    exists: async (path) => (await describe(path)) !== null,
    sizeOf: async (path) => (await describe(path))?.contentLength ?? null,
    urlOf: (path) => blobAt(path).url.replace(/\?.*/, ''),

    async copy(from, to) {
      const [source, target] = [blobAt(from), blobAt(to)]
      await call(async (abortSignal) => {
        const options = { conditions: { ifNoneMatch: '*' }, intervalInMs: 200, abortSignal }
        try {
          await (await target.beginCopyFromURL(source.url, options)).pollUntilDone()
        } catch (error) {
          if (statusOf(error) === 404) throw new BlobMissing(from)
          refuseOverwrite(to)(error)
        }
      })
    },

    async scanVerdict(path) {
      const blob = blobAt(path)
      const answer = await call((abortSignal) => blob.getTags({ abortSignal }).catch(nullIfMissing))
      return answer && defenderVerdict(answer.tags)
    },

    async read(path, range) {
      const blob = blobAt(path)
      const count = range && range.end - range.start + 1
      const answer = await call((abortSignal) =>
        blob.download(range?.start, count, { abortSignal }).catch(nullIfMissing),
      )
      return answer && guardedBody(answer.readableStreamBody as Readable, timed)
    },

    async delete(path) {
      const found = await describe(path)
      if (!found) return
      // A request that timed out here may still arrive, and must not delete a later blob of the same name.
      const conditions = { ifMatch: found.etag }
      await call((abortSignal) =>
        blobAt(path).deleteIfExists({ conditions, deleteSnapshots: 'include', abortSignal }),
      )
    },

    async *list(prefix) {
      let continuationToken: string | undefined
      do {
        const { value: page } = await call((abortSignal) =>
          container.listBlobsFlat({ prefix, abortSignal }).byPage({ continuationToken }).next(),
        )
        for (const { name, properties } of page.segment.blobItems) {
          const modifiedAt = properties.lastModified.toISOString()
          yield { path: name, sizeBytes: properties.contentLength ?? 0, modifiedAt }
        }
        continuationToken = page.continuationToken
      } while (continuationToken)
    },

    async signedUrl(path, options) {
      const blob = blobAt(path)
      const sas = {
        permissions: BlobSASPermissions.parse('r'),
        // Azure knows nothing of test mode's fixed clock, so it is given the time that is left.
        expiresOn: new Date(Date.now() + Date.parse(options.expiresAt) - Date.parse(now())),
        protocol: blob.url.startsWith('https:') ? SASProtocol.Https : SASProtocol.HttpsAndHttp,
        contentType: options.contentType,
        contentDisposition: contentDisposition(options),
        cacheControl: 'private, no-store',
      }
      return timed((abortSignal) => sign(blob, sas, abortSignal))
    },
  }
}
