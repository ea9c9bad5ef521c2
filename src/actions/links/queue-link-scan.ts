import { enqueue } from '../../db/outbox/jobs.ts'
import { linkScanJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'

export async function queueLinkScan(app: App): Promise<void> {
  await enqueue(app.db, app.clock.now(), linkScanJob)
  app.signals.emit('jobs-queued')
}
