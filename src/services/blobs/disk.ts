import { open, readdir, rm, rmdir, stat } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { nullIfAbsent, onDisk, withTemporaryFile } from '../local-files.ts'
import type { Settings } from '../settings.ts'
import { diskUrl, signDiskUrl } from './disk-urls.ts'
import { linkDurably, renameDurably, writeFlushed } from './durable-file.ts'
import { BlobMissing, type BlobSource, type BlobStore, checkedPath, type StoredBlob } from './store.ts'

async function* walk(root: string, folder: string, prefix: string): AsyncIterable<StoredBlob> {
  const entries = await onDisk(() => readdir(join(root, folder), { withFileTypes: true }).catch(nullIfAbsent))
  for (const entry of entries ?? []) {
    if (entry.name.startsWith('.')) continue
    const path = folder + entry.name
    if (entry.isDirectory()) {
      if (path.startsWith(prefix) || prefix.startsWith(`${path}/`)) yield* walk(root, `${path}/`, prefix)
    } else if (path.startsWith(prefix)) {
      const file = await onDisk(() => stat(join(root, path)).catch(nullIfAbsent))
      if (file) yield { path, sizeBytes: file.size, modifiedAt: file.mtime.toISOString() }
    }
  }
}

async function pruneEmptyFolders(folder: string, root: string): Promise<void> {
  try {
    for (let current = folder; current !== root; current = dirname(current)) await rmdir(current)
  } catch {
    // Stop at the first folder that is not empty.
  }
}

/** Blobs as files under `DATA_DIR/blobs`. `src/web/uploads/blob-routes.ts` answers its signed URLs. */
export function diskStore(settings: Pick<Settings, 'dataDir' | 'publicUrl' | 'secret'>): BlobStore {
  const root = resolve(settings.dataDir, 'blobs')
  const fileAt = (path: string): string => join(root, checkedPath(path))

  const sizeOf = (path: string): Promise<number | null> =>
    onDisk(async () => {
      const file = await stat(fileAt(path)).catch(nullIfAbsent)
      return file?.isFile() ? file.size : null
    })

  const create = (path: string, source: BlobSource): Promise<void> =>
    withTemporaryFile(join(root, '.partial'), (partial) =>
      onDisk(async () => {
        await writeFlushed(partial, source)
        await linkDurably(partial, fileAt(path), () => renameDurably(partial, fileAt(path)))
      }),
    )

  return {
    create,
    sizeOf,
    exists: async (path) => (await sizeOf(path)) !== null,
    scanVerdict: async () => null,
    list: (prefix) => walk(root, '', prefix),
    urlOf: (path) => diskUrl(settings, checkedPath(path)),
    signedUrl: async (path, options) => signDiskUrl(settings, checkedPath(path), options),

    // Blobs never change, so two names can share the same bytes.
    copy: (from, to) =>
      onDisk(async () => {
        if ((await sizeOf(from)) === null) throw new BlobMissing(from)
        await linkDurably(fileAt(from), fileAt(to), () => create(to, { localFile: fileAt(from) }))
      }),

    read: (path, range) =>
      onDisk(async () => (await open(fileAt(path)).catch(nullIfAbsent))?.createReadStream(range) ?? null),

    delete: (path) =>
      onDisk(async () => {
        await rm(fileAt(path), { force: true })
        await pruneEmptyFolders(dirname(fileAt(path)), root)
      }),
  }
}
