import { randomUUID } from 'node:crypto'
import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { findVersion } from '../../db/uploads/uploads.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { FounderFile, ScanStatus, Slot } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { BlobExists, BlobMissing, type BlobSource } from '../../services/blobs/store.ts'
import { onDisk, withTemporaryFile } from '../../services/local-files.ts'
import type { App } from '../app.ts'
import { editFile } from '../files/edit-file.ts'
import { attach, fileOpenTo, proposeUpload } from './attach.ts'
import { withBlobLease } from './blob-lease.ts'
import { inspectUpload, uploadRefusal } from './inspect.ts'
import { withTidiedBlobs } from './tidy-blobs.ts'

export function uploadFolder(app: App): string {
  return join(app.settings.dataDir, 'tmp', 'uploads')
}

function firstScanStatus(app: App): ScanStatus {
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
  const id = randomUUID()
  const gone = uploadRefusal(lang, 'VERSION_NOT_KEPT', (t) => t.versionGone(version))
  // The lease keeps the old version in its place while it is copied.
  const old = await withBlobLease(app, async () => {
    const kept = await findVersion(app.db, file.id, lang, version)
    if (!kept) throw gone
    await app.blobs.copy(kept.path, incomingPath(id)).catch((error) => {
      if (error instanceof BlobMissing) throw gone
      unlessAlreadyThere(error)
    })
    return kept
  })
  const scan = old.scan === 'clean' || old.scan === 'malicious' ? old.scan : firstScanStatus(app)
  return attach(app, actor, file.id, { ...old, id, scan }, revision)
}
