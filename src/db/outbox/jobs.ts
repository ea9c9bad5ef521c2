import { randomUUID } from 'node:crypto'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'

const rowsPerInsert = 100

/** Only writes the rows. Actions call `queueJobs`, which also wakes the runner. */
export async function enqueue(db: Db, now: Instant, ...jobs: NewJob[]): Promise<void> {
  const plain = jobs.filter((job) => job.dedupeKey === undefined)
  for (let at = 0; at < plain.length; at += rowsPerInsert) {
    await insert(db, now, plain.slice(at, at + rowsPerInsert))
  }
  for (const job of jobs) {
    if (job.dedupeKey === undefined) continue
    if (!(await joinWaiting(db, job.dedupeKey, job.dueAt ?? now))) await insert(db, now, [job])
  }
}

async function insert(db: Db, now: Instant, jobs: NewJob[]): Promise<void> {
  const rows = jobs.map((job) => ({
    Id: randomUUID(),
    Kind: job.kind,
    Payload: JSON.stringify(job.payload),
    Lane: job.lane,
    FounderFileId: job.fileId ?? null,
    LeadId: job.leadId ?? null,
    DedupeKey: job.dedupeKey ?? null,
    Status: 'waiting' as const,
    Attempts: 0,
    CreatedAt: now,
    DueAt: job.dueAt ?? now,
  }))
  await db.insertInto('FounderFileJob').values(rows).execute()
}

// An UPDATE, not a SELECT: its lock keeps the waiting job from running before the caller's change commits.
function joinWaiting(db: Db, dedupeKey: string, dueAt: Instant): Promise<boolean> {
  return changesRows(
    db
      .updateTable('FounderFileJob')
      .set((eb) => ({ DueAt: eb.case().when('DueAt', '>', dueAt).then(dueAt).else(eb.ref('DueAt')).end() }))
      .where('DedupeKey', '=', dedupeKey)
      .where('Status', '=', 'waiting'),
  )
}
