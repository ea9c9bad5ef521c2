import { occupantOf, type Placed, repoint, setStalePath } from '../../db/uploads/upload-paths.ts'
import { recordScan } from '../../db/uploads/uploads.ts'
import { incomingPath } from '../../domain/uploads/blob-paths.ts'
import { BlobExists, BlobMissing } from '../../services/blobs/store.ts'
import type { Mover } from './blob-lease.ts'

export async function deleteBlob({ app, confirm }: Mover, path: string): Promise<void> {
  await confirm()
  await app.blobs.delete(path)
}

export async function dropStalePlace(mover: Mover, asset: Pick<Placed, 'id' | 'stalePath'>): Promise<void> {
  if (!asset.stalePath) return
  await deleteBlob(mover, asset.stalePath)
  await setStalePath(mover.app.db, asset.id, null)
}

/** False when storage has lost the upload. */
async function copyTo(mover: Mover, asset: Placed, path: string): Promise<boolean> {
  const { app } = mover
  await mover.confirm()
  // Noted first, so that a copy which a crash leaves behind is found and deleted.
  await setStalePath(app.db, asset.id, path)
  try {
    await app.blobs.copy(asset.path, path).catch(async (error) => {
      if (!(error instanceof BlobExists)) throw error
      app.log.warn({ path }, 'Replacing a blob that belongs to no file')
      await deleteBlob(mover, path)
      await app.blobs.copy(asset.path, path)
    })
    return true
  } catch (error) {
    if (!(error instanceof BlobMissing)) throw error
    app.log.warn({ assetId: asset.id, path: asset.path }, 'An upload is missing from storage')
    await setStalePath(app.db, asset.id, null)
    return false
  }
}

async function switchTo(mover: Mover, asset: Placed, path: string): Promise<void> {
  const { app } = mover
  // The copy has no tags and is scanned afresh, but a verdict that is already in need not be waited for twice.
  const verdict = asset.scan === 'pending' && (await app.blobs.scanVerdict(asset.path))
  if (verdict) await recordScan(app.db, asset, verdict)
  await mover.confirm()
  await repoint(app.db, asset, { path, url: app.blobs.urlOf(path) })
  await dropStalePlace(mover, { id: asset.id, stalePath: asset.path })
}

/** Sends whatever upload is at `path` back to its own place, from where its file's settling takes it on. */
async function vacate(mover: Mover, path: string): Promise<void> {
  const occupant = await occupantOf(mover.app.db, path)
  if (!occupant) return
  await dropStalePlace(mover, occupant)
  if (occupant.stalePath === path) return
  // Even an upload whose bytes are lost must give up the path.
  await copyTo(mover, occupant, incomingPath(occupant.id))
  await switchTo(mover, occupant, incomingPath(occupant.id))
}

/** Copy, repoint, delete: wherever this stops, the row names a place that holds the bytes. */
export async function moveAsset(mover: Mover, asset: Placed, path: string): Promise<void> {
  await vacate(mover, path)
  if (await copyTo(mover, asset, path)) await switchTo(mover, asset, path)
}
