import type { App } from '../../actions/app.ts'
import { catchUp, drawAgain, queueDrawing } from '../../actions/pages/queue-drawing.ts'
import { deleteUnusedBlobs } from '../../actions/uploads/clean-up.ts'
import { tidyBlobs } from '../../actions/uploads/tidy-blobs.ts'
import { findServablePdf, pdfsToForget } from '../../db/pages/drawing.ts'
import { pageBlobs } from '../../db/pages/images.ts'
import { pagesFolder } from '../../domain/pages/image-paths.ts'
import { day, hour, minute } from '../../domain/time.ts'
import { realTime } from '../../services/real-time.ts'
import type { JobArea } from '../outbox/handler.ts'
import { checkScan } from '../uploads/check-scan.ts'
import { drawPages } from './draw-pages.ts'

async function findWork(app: App): Promise<void> {
  for (const pdf of await pdfsToForget(app.db)) await drawAgain(app, pdf)
  await catchUp(app)
}

/** Deletes the images that a crash left behind, and draws again those that storage has lost. */
async function sweepImages(app: App): Promise<void> {
  const unseen = new Map((await pageBlobs(app.db)).map((blob) => [blob.path, blob]))
  const unused = new Set<string>()
  // A younger blob may belong to a piece that is about to commit.
  const abandonedBefore = realTime(-hour)
  for await (const { path, modifiedAt } of app.blobs.list(pagesFolder))
    if (!unseen.delete(path) && modifiedAt < abandonedBefore) unused.add(path)
  // A copy that was made meanwhile can be as old as its original.
  if (unused.size > 0) for (const { path } of await pageBlobs(app.db)) unused.delete(path)
  await deleteUnusedBlobs(app, [...unused])
  for (const blob of unseen.values()) await drawAgain(app, blob, blob.path)
}

/** Two of storage's jobs are extended here: a PDF is queued once it lies in its place and has passed its scan. */
export const pageJobs: JobArea = {
  handlers: {
    async 'settle-blobs'(app, { fileId }) {
      await tidyBlobs(app, fileId)
      await queueDrawing(app, fileId)
    },
    async 'check-scan'(app, payload) {
      const outcome = await checkScan(app, payload)
      const pdf = await findServablePdf(app.db, payload.assetId)
      if (pdf) await queueDrawing(app, pdf.fileId)
      return outcome
    },
    async 'draw-pages'(app, payload) {
      const outcome = await drawPages(app, payload)
      await catchUp(app)
      return outcome
    },
  },
  recurring: [
    { name: 'find-undrawn-pdfs', everyMs: 10 * minute, watchesJobs: true, run: findWork },
    { name: 'sweep-page-images', everyMs: day, run: sweepImages },
  ],
}
