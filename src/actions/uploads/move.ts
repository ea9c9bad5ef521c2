import {
  setStalePath,
  setUploadPath,
  type UploadWithPaths,
  uploadAtPath,
} from '../../db/uploads/upload-paths.ts'
import { recordScan } from '../../db/uploads/uploads.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { BlobExists, BlobMissing } from '../../services/blobs/store.ts'
import type { BlobLease } from './blob-lease.ts'

export async function deleteBlob({ app, confirm }: BlobLease, path: string): Promise<void> {
  await confirm()
  await app.blobs.delete(path)
}

export async function deleteStaleBlob(
  lease: BlobLease,
  upload: Pick<UploadWithPaths, 'id' | 'stalePath'>,
): Promise<void> {
  if (!upload.stalePath) return
  await deleteBlob(lease, upload.stalePath)
  await setStalePath(lease.app.db, upload.id, null)
}

/** False when storage has lost the upload. */
async function copyTo(lease: BlobLease, upload: UploadWithPaths, path: string): Promise<boolean> {
  const { app } = lease
  await lease.confirm()
  // Record the path first, so that a copy left behind by a crash is found and deleted.
  await setStalePath(app.db, upload.id, path)
  try {
    await app.blobs.copy(upload.path, path).catch(async (error) => {
      if (!(error instanceof BlobExists)) throw error
      app.log.warn({ path }, 'Replacing a blob that belongs to no file')
      await deleteBlob(lease, path)
      await app.blobs.copy(upload.path, path)
    })
    return true
  } catch (error) {
    if (!(error instanceof BlobMissing)) throw error
    app.log.warn({ assetId: upload.id, path: upload.path }, 'An upload is missing from storage')
    await setStalePath(app.db, upload.id, null)
    return false
  }
}

async function switchTo(lease: BlobLease, upload: UploadWithPaths, path: string): Promise<void> {
  const { app } = lease
  // Keep the scan result, so that the upload does not wait for a second scan after the move.
  const verdict = upload.scan === 'pending' && (await app.blobs.scanVerdict(upload.path))
  if (verdict) await recordScan(app.db, upload, verdict)
  await lease.confirm()
  await setUploadPath(app.db, upload, { path, url: app.blobs.urlOf(path) })
  await deleteStaleBlob(lease, { id: upload.id, stalePath: upload.path })
}

/** Moves any upload at `path` back to its incoming path. Its own file's next `tidyBlobs` moves it on. */
async function freePath(lease: BlobLease, path: string): Promise<void> {
  const occupant = await uploadAtPath(lease.app.db, path)
  if (!occupant) return
  await deleteStaleBlob(lease, occupant)
  if (occupant.stalePath === path) return
  // Even an upload whose bytes are lost must give up the path.
  await copyTo(lease, occupant, incomingPath(occupant.id))
  await switchTo(lease, occupant, incomingPath(occupant.id))
}

/** Copies, updates the row, then deletes. After a crash at any point, the row still names a complete blob. */
export async function moveUpload(lease: BlobLease, upload: UploadWithPaths, path: string): Promise<void> {
  await freePath(lease, path)
  if (await copyTo(lease, upload, path)) await switchTo(lease, upload, path)
}
