import { randomUUID } from 'node:crypto'
import type { App } from '../../actions/app.ts'
import { turnWebhookOff } from '../../actions/outbox/holds.ts'
import { outlastFailover } from '../../db/engine/retry.ts'
import { unparkNext } from '../../db/outbox/held-jobs.ts'
import { claim, type JobChange, type StoredJob, updateLeased } from '../../db/outbox/job-leases.ts'
import { type Job, type JobKind, type JobPayloads, nextAttemptAt } from '../../domain/outbox/jobs.ts'
import { leaseRenewal, leaseTerm } from '../../domain/outbox/lease.ts'
import { type Instant, plus, second } from '../../domain/time.ts'
import { Gone, PermanentFailure, Unavailable, Unconfirmed } from '../../services/failures.ts'
import { realTime } from '../../services/real-time.ts'
import type { JobHandler, JobHandlers, Outcome } from './handler.ts'
import { scrubbed } from './scrub.ts'

/** Claims the job, runs it under a lease and records how it went. False when another process has it. */
export async function attempt(app: App, handlers: JobHandlers, job: StoredJob): Promise<boolean> {
  const lease = { jobId: job.id, owner: randomUUID() }
  if (!(await claim(app.db, job, lease, app.clock.now(), realTime(leaseTerm)))) return false
  const renewal = setInterval(() => {
    updateLeased(app.db, lease, { LeaseUntil: realTime(leaseTerm) }).catch((error) =>
      app.log.warn({ jobId: job.id, error: scrubbed(error) }, 'A job’s lease could not be renewed'),
    )
  }, leaseRenewal)
  try {
    const change = await run(app, handlers, job)
    const released = { ...change, LostLeases: 0, LeaseOwner: null, LeaseUntil: null }
    await outlastFailover(() => updateLeased(app.db, lease, released))
    if (job.sequence && change.FinishedAt) await unparkNext(app.db, job.lane, job.sequence, app.clock.now())
    return true
  } finally {
    clearInterval(renewal)
  }
}

async function run(app: App, handlers: JobHandlers, job: StoredJob): Promise<JobChange> {
  const handler = handlers[job.kind] as JobHandler<JobKind>
  try {
    const outcome = await handler(app, job.payload as JobPayloads[JobKind], job)
    return afterOutcome(outcome ?? null, app.clock.now())
  } catch (error) {
    if (error instanceof Gone) await turnWebhookOff(app, job.lane, error.url)
    const change = afterFailure(error, job, app.clock.now())
    app.log.warn(
      { jobId: job.id, kind: job.kind, status: change.Status, error: change.LastError },
      'A job failed',
    )
    return change
  }
}

function afterOutcome(outcome: Outcome | null, now: Instant): JobChange {
  if (!outcome) return { Status: 'done', FinishedAt: now, LastError: null }
  if ('cancel' in outcome)
    return { Status: 'cancelled', FinishedAt: now, LastError: scrubbed(outcome.cancel) }
  // A time that has already come would run the job again and again with no pause.
  const DueAt = outcome.runAgainAt > now ? outcome.runAgainAt : plus(now, second)
  return { Status: 'waiting', DueAt, PlannedAt: DueAt, LastError: null }
}

function afterFailure(error: unknown, job: Job, now: Instant): JobChange {
  const Attempts = job.attempts + 1
  const askedDelay = error instanceof Unavailable ? error.retryAfterMs : 0
  const DueAt = error instanceof PermanentFailure ? null : nextAttemptAt(now, Attempts, askedDelay)
  return {
    Attempts,
    LastError: scrubbed(error),
    ...(error instanceof Unconfirmed && { UnconfirmedAt: now }),
    ...(DueAt ? { Status: 'waiting', DueAt } : { Status: 'failed' }),
  }
}
