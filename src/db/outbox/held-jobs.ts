import { type Expression, expressionBuilder, type SqlBool } from 'kysely'
import { type JobKind, openStatuses } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { inBatches } from './in-batches.ts'
import { hasStatus, isHeld } from './job-conditions.ts'

/**
 * The `DueAt` of a job that was found held, behind an earlier one or a webhook that is off. The poll then reads
 * none of them, however many there are. Order does not rest on this: every claim checks for itself.
 */
export const parked: Instant = '9999-01-01T00:00:00.000Z'

const eb = expressionBuilder<Tables, 'FounderFileJob'>()

/** Parks the lane's jobs that are due but held. */
export async function parkHeld(db: Db, lane: string, now: Instant): Promise<void> {
  const held = await db
    .selectFrom('FounderFileJob')
    .select('Serial')
    .where('Lane', '=', lane)
    .where('Status', '=', 'waiting')
    .where('DueAt', '<=', now)
    .where(isHeld)
    .execute()
  await inBatches(held, (batch) => setDue(db, batch, parked, isHeld))
}

/** Call it when a job of the sequence has ended. */
export async function unparkNext(db: Db, lane: string, sequence: string, now: Instant): Promise<void> {
  const next = await db
    .selectFrom('FounderFileJob')
    .select(['Serial', 'DueAt'])
    .where('Sequence', '=', sequence)
    .where('Lane', '=', lane)
    .where('Status', 'in', openStatuses)
    .orderBy('Serial')
    .limit(1)
    .executeTakeFirst()
  if (next?.DueAt === parked) await setDue(db, [next], now, eb('DueAt', '=', parked))
}

/** Unparks every job that nothing holds any more. */
export async function unparkFreed(db: Db, kinds: JobKind[], now: Instant): Promise<void> {
  const freed = await db
    .selectFrom('FounderFileJob')
    .select('Serial')
    .where('Status', '=', 'waiting')
    .where('Kind', 'in', kinds)
    .where('DueAt', '=', parked)
    .where(eb.not(isHeld))
    .execute()
  await inBatches(freed, (batch) => setDue(db, batch, now, eb('DueAt', '=', parked)))
}

async function setDue(
  db: Db,
  jobs: { Serial: number }[],
  DueAt: Instant,
  onlyIf: Expression<SqlBool>,
): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('FounderFileJob')
    .set({ DueAt })
    .where(
      'Serial',
      'in',
      jobs.map((job) => job.Serial),
    )
    .where(hasStatus(['waiting']))
    .where(onlyIf)
    .executeTakeFirst()
  return Number(numUpdatedRows)
}
