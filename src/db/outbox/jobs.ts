import { randomUUID } from 'node:crypto'
import { expressionBuilder } from 'kysely'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { locking } from '../query/lock.ts'
import { changesRows } from '../query/results.ts'

/** Only writes the rows. Actions call `queueJobs`, which also wakes the runner. */
export async function enqueue(db: Db, now: Instant, ...jobs: NewJob[]): Promise<void> {
  const added: NewJob[] = []
  for (const job of jobs) {
    const { dedupeKey, dueAt = now } = job
    // A job can join only one that is stored.
    if (dedupeKey && added.some((other) => other.dedupeKey === dedupeKey))
      await insert(db, now, added.splice(0))
    if (!dedupeKey || !(await joinWaiting(db, dedupeKey, dueAt))) added.push(job)
  }
  await insert(db, now, added)
}

function insert(db: Db, now: Instant, jobs: NewJob[]): Promise<void> {
  const rows = jobs.map((job) => ({
    Id: randomUUID(),
    Kind: job.kind,
    Payload: JSON.stringify(job.payload),
    Lane: job.lane,
    Sequence: job.sequence ?? null,
    FounderFileId: job.fileId ?? null,
    LeadId: job.leadId ?? null,
    DedupeKey: job.dedupeKey ?? null,
    Status: 'waiting' as const,
    Attempts: 0,
    CreatedAt: now,
    PlannedAt: job.dueAt ?? null,
    DueAt: job.dueAt ?? now,
  }))
  return insertInBulk(db, 'FounderFileJob', rows)
}

// An UPDATE, not a SELECT: its lock keeps the waiting job from running before the caller's change commits.
function joinWaiting(db: Db, dedupeKey: string, dueAt: Instant): Promise<boolean> {
  const eb = expressionBuilder<Tables, 'FounderFileJob'>()
  const earlier = (column: 'DueAt' | 'PlannedAt') =>
    eb.case().when(column, '>', dueAt).then(dueAt).else(eb.ref(column)).end().$castTo<Instant>()
  return changesRows(
    db
      .updateTable('FounderFileJob')
      .set({ DueAt: earlier('DueAt'), PlannedAt: earlier('PlannedAt') })
      .where('DedupeKey', '=', dedupeKey)
      .where('Status', '=', 'waiting')
      .$call(locking),
  )
}
