import { join } from 'node:path'
import { type ReferencedBlob, referencedBlobs } from '../../actions/uploads/referenced-blobs.ts'
import type { Db } from '../../db/database.ts'
import { incomingFolder } from '../../domain/uploads/blob-paths.ts'
import { azureStore } from '../../services/blobs/azure.ts'
import type { AzureAccount } from '../../services/blobs/azure-account.ts'
import { callsWithin } from '../../services/blobs/azure-calls.ts'
import { diskStore } from '../../services/blobs/disk.ts'
import { pageNumbers, pagePath } from '../../services/blobs/ledger-pages.ts'
import { type BlobStore, checkedPath } from '../../services/blobs/store.ts'
import { sha256Of, sha256OfBlocks } from '../../services/hashing.ts'
import { nullIfAbsent, onDisk } from '../../services/local-files.ts'
import { realTime } from '../../services/real-time.ts'
import type { Settings } from '../../services/settings.ts'
import { sniff } from '../../services/sniff.ts'
import { CommandError, counted } from '../command.ts'
import { progress, refusal, type Say } from './report.ts'

export interface LocalBlob {
  path: string
  localFile: string
  sha256: string
}

export interface Storage {
  store: BlobStore
  /** What comes before the path in a blob's URL. */
  base: string
  /** The store creates its container on first use, which a dry run must not do. */
  exists(): Promise<boolean>
}

const blobsAtOnce = 4

export function openStorage(account: AzureAccount, timeoutMs: number): Storage {
  const store = azureStore(account, { now: realTime, timeoutMs })
  return {
    store,
    base: store.urlOf('_').slice(0, -1),
    exists: () => callsWithin(timeoutMs)((abortSignal) => account.container.exists({ abortSignal })),
  }
}

async function forEach<T>(
  items: T[],
  say: Say,
  step: string,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const reached = progress(say, step, items.length)
  for (let at = 0; at < items.length; at += blobsAtOnce) {
    const results = await Promise.allSettled(items.slice(at, at + blobsAtOnce).map(work))
    for (const result of results) if (result.status === 'rejected') throw result.reason
    reached(at + blobsAtOnce)
  }
}

/** The blobs that the database refers to, and the ledger: those that are whole, and a line about each of the others. */
export async function readBlobs(
  db: Db,
  settings: Settings,
  say: Say,
): Promise<{ blobs: LocalBlob[]; faults: string[] }> {
  const [blobs, faults]: [LocalBlob[], string[]] = [[], []]
  const ledger = (await pageNumbers(diskStore(settings))).map(pagePath)
  const wanted: ReferencedBlob[] = [
    ...(await referencedBlobs(db)),
    ...ledger.map((path) => ({ id: path, path })),
  ]
  await forEach(wanted, say, 'Reading blobs', async ({ path, sha256: recorded }) => {
    const localFile = join(settings.dataDir, 'blobs', checkedPath(path))
    const sha256 = await onDisk(() => sha256Of(localFile).catch(nullIfAbsent))
    if (!sha256) faults.push(`${path} is missing`)
    else if (recorded && sha256 !== recorded) faults.push(`${path} is not what was uploaded`)
    else blobs.push({ path, localFile, sha256 })
  })
  return { blobs, faults: faults.sort() }
}

async function storedHash(store: BlobStore, path: string): Promise<string | null> {
  const bytes = await store.read(path)
  return bytes && sha256OfBlocks(bytes)
}

/** Only reads. An installation replaces and deletes blobs in its container, so two cannot share one. */
export async function refuseIfTaken({ store, exists }: Storage, blobs: LocalBlob[], say: Say): Promise<void> {
  if (!(await exists())) return
  const ours = new Set(blobs.map(({ path }) => path))
  const foreign: string[] = []
  for await (const { path } of store.list('founder-files/'))
    if (!ours.has(path) && !path.startsWith(incomingFolder)) foreign.push(path)
  await forEach(blobs, say, 'Comparing blobs', async ({ path, sha256 }) => {
    if (((await storedHash(store, path)) ?? sha256) !== sha256) foreign.push(path)
  })
  if (foreign.length > 0) {
    throw refusal(
      'The container holds blobs of another installation. Name another in AZURE_STORAGE_CONTAINER.',
      foreign.sort(),
    )
  }
}

export async function copyBlobs({ store }: Storage, blobs: LocalBlob[], say: Say): Promise<void> {
  let kept = 0
  await forEach(blobs, say, 'Copying blobs', async ({ path, localFile, sha256 }) => {
    const found = await storedHash(store, path)
    if (found === sha256) return void kept++
    // An earlier run copied it, and the source has been used since.
    if (found) await store.delete(path)
    await store.create(path, { localFile }, (await sniff(localFile))?.mime ?? 'application/octet-stream')
    if ((await storedHash(store, path)) !== sha256)
      throw new CommandError(`${path} did not read back as it was written.`)
  })
  const earlier = kept > 0 ? ` (${kept.toLocaleString('en')} already there)` : ''
  say(`Copied ${counted(blobs.length, 'blob')}${earlier}, and read each back.`)
}
