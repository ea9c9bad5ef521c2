import { linkScanJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

export async function queueLinkScan(app: App): Promise<void> {
  await queueJobs(app, app.db, linkScanJob)
}
