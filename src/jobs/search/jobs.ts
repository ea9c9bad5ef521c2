import { setTimeout as sleep } from 'node:timers/promises'
import type { App } from '../../actions/app.ts'
import { queueJobs } from '../../actions/outbox/queue-jobs.ts'
import {
  indexPdf,
  indexSomeTexts,
  noticeNewRules,
  sweepVocabulary,
  updateSearchJob,
} from '../../actions/search/index-files.ts'
import { filesBehind } from '../../db/search/files.ts'
import { pdfsBehind } from '../../db/search/pdfs.ts'
import { day, minute, second } from '../../domain/time.ts'
import type { JobArea, JobHandler } from '../outbox/handler.ts'

/** A job then makes way for another, so that the server can stop without a long wait. */
const longestRunMs = 3 * second
const pauseMs = 20

const updateSearch: JobHandler<'update-search'> = async (app) => {
  const until = performance.now() + longestRunMs
  const hasTime = (): boolean => performance.now() < until
  while (hasTime()) {
    if (await indexSomeTexts(app.db)) {
      await sleep(pauseMs)
      continue
    }
    const pdfs = await pdfsBehind(app.db, 100)
    if (pdfs.length === 0) return
    for (const pdf of pdfs) if (hasTime()) await indexPdf(app, pdf)
  }
  await queueJobs(app, app.db, updateSearchJob)
}

/** A save queues nothing: it only marks its file. A few files are indexed here, and a job does the rest. */
async function catchUp(app: App): Promise<void> {
  await noticeNewRules(app.db)
  for (let turn = 0; turn < 5 && (await indexSomeTexts(app.db)); turn++) await sleep(pauseMs)
  const isBehind = (await filesBehind(app.db, 1)).length > 0 || (await pdfsBehind(app.db, 1)).length > 0
  if (isBehind) await queueJobs(app, app.db, updateSearchJob)
}

export const searchJobs: JobArea = {
  handlers: { 'update-search': updateSearch },
  recurring: [
    { name: 'catch-up-search', everyMs: minute, watchesJobs: true, run: catchUp },
    { name: 'sweep-vocabulary', everyMs: day, run: sweepVocabulary },
  ],
}
