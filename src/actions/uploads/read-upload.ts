import { buffer } from 'node:stream/consumers'
import { findAsset } from '../../db/uploads/uploads.ts'
import type { Asset } from '../../domain/files/file.ts'
import { sha256 } from '../../services/hashing.ts'
import type { App } from '../app.ts'

/**
 * An upload's own bytes, or null when they are gone. Since its row was read the upload may have moved,
 * and its old path, such as `cover.jpg`, may hold another.
 */
export async function readAsset(
  app: App,
  asset: Pick<Asset, 'id' | 'path' | 'sha256'>,
): Promise<Buffer | null> {
  const stream = await app.blobs.read(asset.path)
  const bytes = stream && (await buffer(stream))
  if (bytes && sha256(bytes) === asset.sha256) return bytes
  const moved = await findAsset(app.db, asset.id)
  return moved && moved.path !== asset.path ? readAsset(app, moved) : null
}
