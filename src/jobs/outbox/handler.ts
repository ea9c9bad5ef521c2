import type { App } from '../../actions/app.ts'
import type { Job, JobKind, JobPayloads } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'

/** `cancel` ends a job whose reason has gone, and says why. `runAgainAt` waits without counting a failure. */
export type Outcome = { cancel: string } | { runAgainAt: Instant }

/**
 * Returning nothing means done. A thrown `PermanentFailure` waits for a person; any other error is retried.
 * After a crash a job can run twice, so a handler checks the present state first.
 */
export type JobHandler<Kind extends JobKind> = (
  app: App,
  payload: JobPayloads[Kind],
  job: Job,
) => Promise<Outcome | undefined> | Promise<void>

/** Jobs of a kind with no handler wait. */
export type JobHandlers = { [Kind in JobKind]?: JobHandler<Kind> }

/** Run by one process at the first start and then once per interval. Work that must not be missed enqueues a job. */
export interface Recurring {
  name: string
  everyMs: number
  /** It looks at how the jobs went, so `runDue` runs it after them, and every time. */
  watchesJobs?: true
  run(app: App): Promise<unknown>
}

export interface JobArea {
  handlers: JobHandlers
  recurring: Recurring[]
}
