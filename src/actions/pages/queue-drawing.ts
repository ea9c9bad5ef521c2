import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import {
  deleteDrawing,
  insertDrawing,
  isDrawingDue,
  nextUnqueuedPdf,
  type PdfKey,
  unqueuedPdfsOf,
} from '../../db/pages/drawing.ts'
import { pageBlobs } from '../../db/pages/images.ts'
import { transact } from '../../db/transact.ts'
import type { JobPayloads, NewJob } from '../../domain/outbox/jobs.ts'
import { deleteBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { notBegun } from '../../domain/pages/page.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { recordPublicChange } from '../site/public-change.ts'

/** Each piece queues the next at the back of the one lane, so PDFs take turns. */
export function drawJob({ id, fileId }: PdfKey, overruns?: JobPayloads['draw-pages']['overruns']): NewJob {
  const payload = { assetId: id, ...(overruns && { overruns }) }
  return { kind: 'draw-pages', payload, lane: 'pages', fileId, dedupeKey: `pages:${id}` }
}

/** Queues those of a file's PDFs that may be served and have no pages yet, or `only` that one. */
export async function queueDrawing(app: App, fileId: string, only?: string): Promise<void> {
  if ((await unqueuedPdfsOf(app.db, fileId)).length === 0) return
  await transact(app.db, async (trx) => {
    await lockFile(trx, fileId)
    for (const pdf of await unqueuedPdfsOf(trx, fileId)) {
      if (only && pdf.id !== only) continue
      await insertDrawing(trx, pdf.id, notBegun)
      await queueJobs(app, trx, drawJob(pdf))
    }
  })
}

/** Queues one stored PDF, and only when no other waits. So a new upload never stands behind the whole library. */
export async function catchUp(app: App): Promise<void> {
  if (await isDrawingDue(app.db, app.clock.now())) return
  const pdf = await nextUnqueuedPdf(app.db)
  if (pdf) await queueDrawing(app, pdf.fileId, pdf.id)
}

/** Call it with the file locked. */
export async function dropPages(app: App, trx: Db, pdfId: string): Promise<void> {
  const paths = (await pageBlobs(trx, { id: pdfId })).map(({ path }) => path)
  await deleteDrawing(trx, pdfId)
  if (paths.length > 0) await queueJobs(app, trx, deleteBlobsJob(paths))
}

/** Drops a PDF's pages, and draws them again if it may be served. With `lostPath`, only if it still uses that blob. */
export async function drawAgain(app: App, { id, fileId }: PdfKey, lostPath?: string): Promise<void> {
  await transact(app.db, async (trx) => {
    const file = await lockFile(trx, fileId)
    if (lostPath && !(await pageBlobs(trx, { id })).some(({ path }) => path === lostPath)) return
    await dropPages(app, trx, id)
    await queueDrawing({ ...app, db: trx }, fileId, id)
    if (file?.status === 'published') await recordPublicChange(app, trx)
  })
}
