import type { Db } from '../../db/database.ts'
import { type FounderFile, type Upload, uploadIn } from '../../domain/files/file.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { updateSearchJob } from '../search/index-files.ts'
import { recordPublicChange } from '../site/public-change.ts'

/**
 * Runs in the transaction that ends a PDF's wait, with its file locked and all its pages stored.
 * The PDF may be an older version, and may have no image or no text.
 */
export async function pdfWasRead(app: App, trx: Db, file: FounderFile, pdf: Upload): Promise<void> {
  if (uploadIn(file, pdf.slot)?.id !== pdf.id) return
  await queueJobs(app, trx, updateSearchJob)
  if (file.status === 'published') await recordPublicChange(app, trx)
}
