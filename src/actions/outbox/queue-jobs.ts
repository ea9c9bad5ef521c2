import type { Db } from '../../db/database.ts'
import { enqueue } from '../../db/outbox/jobs.ts'
import { afterCommit } from '../../db/transact.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { App } from '../app.ts'

/** Call it in the transaction that makes the change. The runner wakes when that has committed. */
export async function queueJobs(app: App, db: Db, ...jobs: NewJob[]): Promise<void> {
  if (jobs.length === 0) return
  await enqueue(db, app.clock.now(), ...jobs)
  afterCommit(db, () => app.signals.emit('jobs-queued'))
}
