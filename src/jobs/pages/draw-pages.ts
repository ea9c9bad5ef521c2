import type { App } from '../../actions/app.ts'
import { queueJobs } from '../../actions/outbox/queue-jobs.ts'
import { pdfWasRead } from '../../actions/pages/pdf-was-read.ts'
import { drawJob } from '../../actions/pages/queue-drawing.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { addPages, findServablePdf, type PageRow, type PdfKey } from '../../db/pages/drawing.ts'
import { drawingOf } from '../../db/pages/pages.ts'
import { transact } from '../../db/transact.ts'
import type { Upload } from '../../domain/files/file.ts'
import type { JobPayloads } from '../../domain/outbox/jobs.ts'
import { deleteBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { type Drawing, maxPagesRead } from '../../domain/pages/page.ts'
import { hour, plus } from '../../domain/time.ts'
import { untilUploadsPause } from '../../services/pdf/reader.ts'
import type { Outcome } from '../outbox/handler.ts'
import { copyPiece, drawPiece, type Piece } from './piece.ts'

/** Keeps a piece's transaction short, and its images to a few megabytes. */
const pagesPerPiece = 25

function lastPageOf(pdf: Upload): number {
  return Math.min(pdf.pageCount ?? 1, maxPagesRead)
}

function withPages(before: Drawing, rows: PageRow[], lastPage: number): Drawing {
  const pagesRead = before.pagesRead + rows.length
  const pagesDrawn = before.pagesDrawn + rows.filter((row) => row.Path).length
  const hasText = before.hasText || rows.some((row) => /[\p{L}\p{N}]/u.test(row.Text))
  const ending = pagesDrawn > 0 ? 'drawn' : 'undrawable'
  return { state: pagesRead < lastPage ? 'waiting' : ending, pagesRead, pagesDrawn, hasText }
}

function store(app: App, pdf: Upload & PdfKey, before: Drawing, { rows, overruns }: Piece): Promise<void> {
  const after = withPages(before, rows, lastPageOf(pdf))
  return transact(app.db, async (trx) => {
    const file = await lockFile(trx, pdf.fileId)
    // The version may have been purged, deleted or condemned while it was being drawn.
    const isWanted = file && (await findServablePdf(trx, pdf.id))
    if (!isWanted || !(await addPages(trx, pdf.id, { before, after, rows }))) {
      const path = rows.find((row) => row.Path)?.Path
      if (path) await queueJobs(app, trx, deleteBlobsJob([path]))
    } else if (after.state === 'waiting') await queueJobs(app, trx, drawJob(pdf, overruns))
    else await pdfWasRead(app, trx, file, pdf)
  })
}

/** Stores the next piece of a PDF. Only the database says which that is, so a killed job loses one piece at most. */
export async function drawPages(
  app: App,
  { assetId, overruns = { pictures: 0, words: 0 } }: JobPayloads['draw-pages'],
): Promise<Outcome | undefined> {
  await untilUploadsPause()
  const pdf = await findServablePdf(app.db, assetId)
  const before = await drawingOf(app.db, assetId)
  if (!pdf || before.state !== 'waiting') return
  const first = before.pagesRead + 1
  const range = { first, last: Math.min(first + pagesPerPiece - 1, lastPageOf(pdf)) }
  const copied = await copyPiece(app, pdf, range)
  const piece = copied ? { rows: copied, overruns } : await drawPiece(app, pdf, range, overruns)
  if (piece) await store(app, pdf, before, piece)
  else if ((await findServablePdf(app.db, assetId))?.path !== pdf.path)
    return drawPages(app, { assetId, overruns })
  // Storage has lost the PDF, which `doctor` reports. It may yet be put back.
  else return { runAgainAt: plus(app.clock.now(), hour) }
}
