import { buffer } from 'node:stream/consumers'
import { findUpload } from '../../db/uploads/uploads.ts'
import type { Upload } from '../../domain/files/file.ts'
import { sha256 } from '../../services/hashing.ts'
import type { App } from '../app.ts'

/**
 * An upload's bytes, or null if they are gone. The hash is checked because the upload may have moved since its
 * row was read, and its old path, such as `cover.jpg`, may hold another upload.
 */
export async function readUpload(
  app: App,
  upload: Pick<Upload, 'id' | 'path' | 'sha256'>,
): Promise<Buffer | null> {
  const stream = await app.blobs.read(upload.path)
  const bytes = stream && (await buffer(stream))
  if (bytes && sha256(bytes) === upload.sha256) return bytes
  const moved = await findUpload(app.db, upload.id)
  return moved && moved.path !== upload.path ? readUpload(app, moved) : null
}
