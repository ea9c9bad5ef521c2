import { randomUUID } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { findVersion } from '../../db/uploads/uploads.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile, ScanStatus, Slot, Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { BlobExists, BlobMissing, type BlobSource } from '../../services/blobs/store.ts'
import { onDisk, withTemporaryFile } from '../../services/local-files.ts'
import type { App } from '../app.ts'
import { editFile } from '../files/edit-file.ts'
import { attach, attachInPlace, fileOpenTo, type Incoming, proposeUpload } from './attach.ts'
import { type BlobLease, withBlobLease } from './blob-lease.ts'
import { inspectUpload, uploadRefusal } from './inspect.ts'
import { withTidiedBlobs } from './tidy-blobs.ts'

export function uploadFolder(app: App): string {
  return join(app.settings.dataDir, 'tmp', 'uploads')
}

export function firstScanStatus(app: App): ScanStatus {
  return app.settings.malwareScanner ? 'pending' : 'not-scanned'
}

function asLocalFile<T>(app: App, source: BlobSource, use: (file: string) => Promise<T>): Promise<T> {
  if (!Buffer.isBuffer(source)) return use(source.localFile)
  return withTemporaryFile(uploadFolder(app), async (file) => {
    await onDisk(() => writeFile(file, source))
    return use(file)
  })
}

/** Only this upload writes to its incoming path. A blob that is already there is from an earlier try of ours. */
function unlessAlreadyThere(error: unknown): void {
  if (!(error instanceof BlobExists)) throw error
}

export async function storeUpload(
  app: App,
  actor: Admin,
  ref: string,
  slot: Slot,
  source: BlobSource,
  revision?: unknown,
): Promise<FounderFile> {
  const file = await fileOpenTo(app, actor, ref, slot)
  const facts = await asLocalFile(app, source, (localFile) => inspectUpload(slot, localFile))
  const id = randomUUID()
  await app.blobs.create(incomingPath(id), source, facts.contentType).catch(unlessAlreadyThere)
  return attach(app, actor, file.id, { ...facts, id, slot, scan: firstScanStatus(app) }, revision)
}

/**
 * Copies an upload to a new incoming path. Null if storage has lost it. Hold the lease until the copy has its row:
 * on disk it is as old as its original, so the sweep would take it for an abandoned one.
 */
export async function copyUpload({ app, confirm }: BlobLease, upload: Upload): Promise<Incoming | null> {
  const id = randomUUID()
  await confirm()
  try {
    await app.blobs.copy(upload.path, incomingPath(id)).catch(unlessAlreadyThere)
  } catch (error) {
    if (error instanceof BlobMissing) return null
    throw error
  }
  const hasVerdict = upload.scan === 'clean' || upload.scan === 'malicious'
  return { ...upload, id, scan: hasVerdict ? upload.scan : firstScanStatus(app) }
}

export async function removeOgImage(
  app: App,
  actor: Admin,
  ref: string,
  revision?: unknown,
): Promise<FounderFile> {
  const file = await editFile(app, actor, ref, (file, context) =>
    proposeUpload(context, file, { slot: 'og', upload: null, revision }),
  )
  return withTidiedBlobs(app, file)
}

/** A kept version comes back as the next one, so that no number ever names two different PDFs. */
export async function restorePdfVersion(
  app: App,
  actor: Admin,
  ref: string,
  lang: Lang,
  version: number,
  revision?: unknown,
): Promise<FounderFile> {
  const file = await fileOpenTo(app, actor, ref, lang)
  if (file.langs[lang].pdf?.version === version) return file
  const restored = await withBlobLease(app, async (lease) => {
    const kept = await findVersion(app.db, file.id, lang, version)
    const copy = kept && (await copyUpload(lease, kept))
    if (!copy) throw uploadRefusal(lang, 'VERSION_NOT_KEPT', (t) => t.versionGone(version))
    return attachInPlace(app, actor, file.id, copy, revision)
  })
  return withTidiedBlobs(app, restored)
}
