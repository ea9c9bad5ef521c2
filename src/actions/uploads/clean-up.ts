import { filesToTidy, uploadAtPath } from '../../db/uploads/upload-paths.ts'
import { hour } from '../../domain/time.ts'
import { incomingFolder } from '../../domain/uploads/blob-paths.ts'
import { sweepTemporaryFiles } from '../../services/local-files.ts'
import { realTime } from '../../services/real-time.ts'
import type { App } from '../app.ts'
import { withBlobLease } from './blob-lease.ts'
import { deleteBlob } from './move.ts'
import { uploadFolder } from './store-upload.ts'
import { tidyBlobs } from './tidy-blobs.ts'

/** Skips a path that a file has started to use since the deletion was queued. */
export async function deleteUnusedBlobs(app: App, paths: readonly string[]): Promise<void> {
  for (const path of paths) {
    await withBlobLease(app, async (lease) => {
      if (!(await uploadAtPath(app.db, path))) await deleteBlob(lease, path)
    })
  }
}

/** Purges old versions that no lead needs any more, and removes what a crash left behind. */
export async function sweepStorage(app: App): Promise<void> {
  await sweepTemporaryFiles(uploadFolder(app))
  for (const fileId of await filesToTidy(app.db)) await tidyBlobs(app, fileId)
  // A younger blob may belong to an upload that is about to commit.
  const abandonedBefore = realTime(-hour)
  for await (const blob of app.blobs.list(incomingFolder)) {
    if (blob.modifiedAt < abandonedBefore) await deleteUnusedBlobs(app, [blob.path])
  }
}
