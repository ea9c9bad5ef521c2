import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { fieldsAt } from '../../db/history/audit.ts'
import { transact } from '../../db/transact.ts'
import { isPromised } from '../../db/uploads/promised-versions.ts'
import { markPurged, type UploadWithPaths, uploadsInStorage } from '../../db/uploads/upload-paths.ts'
import type { Fields } from '../../domain/files/fields.ts'
import { type FounderFile, uploadIn, withUpload } from '../../domain/files/file.ts'
import { isLang } from '../../domain/lang.ts'
import { second } from '../../domain/time.ts'
import { properPath } from '../../domain/uploads/blob-paths.ts'
import { isSuperseded } from '../../domain/uploads/retention.ts'
import type { App } from '../app.ts'
import { dropPages } from '../pages/queue-drawing.ts'
import { withBlobLease } from './blob-lease.ts'
import { deleteStaleBlob, moveUpload } from './move.ts'

const maxWaitMs = 8 * second

async function approvedFields(db: Db, file: FounderFile): Promise<Fields> {
  return file.publishedRevision === null ? {} : fieldsAt(db, file, file.publishedRevision)
}

/** Marks old versions as purged and lists the uploads to move. The file is locked so that it cannot change. */
async function planMoves(
  app: App,
  trx: Db,
  fileId: string,
): Promise<{ upload: UploadWithPaths; path: string }[]> {
  const file = await lockFile(trx, fileId)
  if (!file) return []
  const now = app.clock.now()
  const approved = await approvedFields(trx, file)
  const moves = []
  for (const upload of await uploadsInStorage(trx, fileId)) {
    const { slot, version } = upload
    const path = properPath(file, upload)
    const canPurge =
      isSuperseded(file, upload, approved) &&
      !(isLang(slot) && (await isPromised(trx, file, { lang: slot, version }, now)))
    if (canPurge) {
      await markPurged(trx, upload, now)
      if (isLang(slot)) await dropPages(app, trx, upload.id)
    } else if (upload.path !== path) moves.push({ upload, path })
  }
  return moves
}

/** Brings a file's blobs to their proper paths and purges old versions. Safe to stop anywhere and to run again. */
export function tidyBlobs(app: App, fileId: string): Promise<void> {
  return withBlobLease(app, async (lease) => {
    const deleteStaleBlobs = async (): Promise<void> => {
      for (const upload of await uploadsInStorage(app.db, fileId)) await deleteStaleBlob(lease, upload)
    }
    await deleteStaleBlobs()
    const moves = await transact(app.db, (trx) => planMoves(app, trx, fileId))
    await deleteStaleBlobs()
    for (const { upload, path } of moves) {
      // An earlier move may have changed the path of this upload.
      const fresh = (await uploadsInStorage(app.db, fileId)).find(({ id }) => id === upload.id)
      if (fresh) await moveUpload(lease, fresh, path)
    }
  })
}

async function tidiedPaths(app: App, file: FounderFile): Promise<FounderFile> {
  await tidyBlobs(app, file.id)
  return (await uploadsInStorage(app.db, file.id)).reduce((result, { id, slot, path }) => {
    const upload = uploadIn(file, slot)
    return upload?.id === id ? withUpload(result, slot, { ...upload, path }) : result
  }, file)
}

/**
 * Tidies at once, so that the answer shows the final paths. A job for the same work was committed with the
 * change, so if storage is slow or fails, the answer shows the old paths and the job finishes later.
 */
export function withTidiedBlobs(app: App, file: FounderFile): Promise<FounderFile> {
  const tidied = tidiedPaths(app, file).catch((error) => {
    app.log.warn({ fileId: file.id, err: error }, 'Blobs will be moved later')
    return file
  })
  return Promise.race([tidied, sleep(maxWaitMs, file, { ref: false })])
}
