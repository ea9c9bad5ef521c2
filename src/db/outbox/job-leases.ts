import { type Expression, expressionBuilder, type SqlBool, sql, type Updateable } from 'kysely'
import { lostLeaseError } from '../../domain/outbox/causes.ts'
import { type Job, type JobKind, nextAttemptAfterLoss } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { violatedConstraint } from '../errors.ts'
import { changesRows, hasRows } from '../query/results.ts'
import { isHeld, oneIf, waitsForDownloads } from './job-conditions.ts'

/** Which jobs a runner looks for. */
export interface Due {
  kinds: JobKind[]
  now: Instant
  /** A job that has failed before counts only if it was due by this time. */
  retriesBy: Instant
}

export interface Lease {
  jobId: string
  owner: string
}

export interface StoredJob extends Job {
  payload: unknown
  lane: string
  sequence: string | null
  lostLeases: number
  isHeld: boolean
}

export type JobChange = Updateable<Tables['FounderFileJob']>

const eb = expressionBuilder<Tables, 'FounderFileJob'>()

function isDue(due: Due): Expression<SqlBool> {
  return eb.and([
    eb('Kind', 'in', due.kinds),
    eb('DueAt', '<=', due.now),
    eb.or([eb('Attempts', '=', 0), eb('DueAt', '<=', due.retriesBy)]),
    eb.not(waitsForDownloads),
  ])
}

/** With this many jobs due, it is quicker to look at each lane than at each job. */
const backlog = 100

interface ReadyLane {
  Lane: string
  DueAt: Instant
}

/** Steps from lane to lane in the index, so that a lane costs the same however many jobs wait in it. */
async function lanesOfBacklog(db: Db, due: Due): Promise<ReadyLane[]> {
  const waiting = db.selectFrom('FounderFileJob').where('Status', '=', 'waiting')
  const inLane = waiting.where('Lane', '=', sql.ref<string>('next.Lane'))
  const oldest = inLane.select('DueAt').orderBy('DueAt').limit(1).$asScalar()
  const isReady = oneIf(eb.exists(inLane.select('Serial').where(isDue(due))))
  const laneAfter = (name: string) =>
    db
      .selectFrom(waiting.select('Lane').where('Lane', '>', name).orderBy('Lane').limit(1).as('next'))
      .select(['next.Lane', oldest.as('DueAt'), isReady.as('isReady')])
      .executeTakeFirst()
  const lanes: ReadyLane[] = []
  for (let lane = await laneAfter(''); lane; lane = await laneAfter(lane.Lane))
    if (lane.isReady === 1) lanes.push(lane)
  return lanes
}

/** The lanes with due work and nothing running, longest wait first. */
export async function readyLanes(db: Db, due: Due, limit: number): Promise<string[]> {
  const jobs = db.selectFrom('FounderFileJob')
  const some = await jobs
    .select(['Lane', 'DueAt'])
    .where('Status', '=', 'waiting')
    .where(isDue(due))
    .limit(backlog)
    .execute()
  if (some.length === 0) return []
  const ready = some.length < backlog ? some : await lanesOfBacklog(db, due)
  const running = await jobs.select('Lane').where('Status', '=', 'running').execute()
  const lanes = new Set(
    ready
      .sort((a, b) => a.DueAt.localeCompare(b.DueAt) || a.Lane.localeCompare(b.Lane))
      .map((row) => row.Lane),
  )
  for (const { Lane } of running) lanes.delete(Lane)
  return [...lanes].slice(0, limit)
}

export async function nextInLane(db: Db, lane: string, due: Due): Promise<StoredJob | null> {
  const row = await db
    .selectFrom('FounderFileJob')
    .select([
      'Id',
      'Kind',
      'Payload',
      'Attempts',
      'CreatedAt',
      'Sequence',
      'LostLeases',
      oneIf(isHeld).as('held'),
    ])
    .where('Status', '=', 'waiting')
    .where('Lane', '=', lane)
    .where(isDue(due))
    .orderBy('DueAt')
    .orderBy('Serial')
    .limit(1)
    .offset(0)
    .executeTakeFirst()
  if (!row) return null
  return {
    id: row.Id,
    kind: row.Kind,
    payload: JSON.parse(row.Payload),
    attempts: row.Attempts,
    createdAt: row.CreatedAt,
    lane,
    sequence: row.Sequence,
    lostLeases: row.LostLeases,
    isHeld: row.held === 1,
  }
}

export function hasWorkLeft(db: Db, due: Due): Promise<boolean> {
  return hasRows(
    db
      .selectFrom('FounderFileJob')
      .select('Serial')
      .where('Status', 'in', ['waiting', 'running'])
      .where(isDue(due))
      .orderBy('Serial'),
  )
}

/** False when another process took the job, or its lane, first, or the job is held. */
export async function claim(db: Db, job: Job, lease: Lease, now: Instant, until: Instant): Promise<boolean> {
  try {
    return await changesRows(
      db
        .updateTable('FounderFileJob')
        .set({ Status: 'running', LeaseOwner: lease.owner, LeaseUntil: until, TriedAt: now })
        .where('Id', '=', job.id)
        .where('Status', '=', 'waiting')
        .where('Attempts', '=', job.attempts)
        .where('DueAt', '<=', now)
        .where(eb.not(isHeld)),
    )
  } catch (error) {
    if (violatedConstraint(error)?.kind === 'unique') return false
    throw error
  }
}

/** Does nothing if another process has taken over the lease. */
export async function updateLeased(db: Db, lease: Lease, change: JobChange): Promise<void> {
  await db
    .updateTable('FounderFileJob')
    .set(change)
    .where('Id', '=', lease.jobId)
    .where('LeaseOwner', '=', lease.owner)
    .execute()
}

/** Counts a failed attempt for each job whose process died. `realNow` is never the test clock's. */
export async function releaseExpired(db: Db, realNow: Instant): Promise<void> {
  const expired = await db
    .selectFrom('FounderFileJob')
    .select(['Id', 'Attempts', 'LostLeases', 'TriedAt', 'DueAt'])
    .where('Status', '=', 'running')
    .where('LeaseUntil', '<', realNow)
    .execute()
  for (const job of expired) {
    const [Attempts, LostLeases] = [job.Attempts + 1, job.LostLeases + 1]
    const DueAt = nextAttemptAfterLoss(job.TriedAt ?? job.DueAt, Attempts, LostLeases)
    await db
      .updateTable('FounderFileJob')
      .set({ Attempts, LostLeases, LastError: lostLeaseError, UnconfirmedAt: realNow })
      .set({ LeaseOwner: null, LeaseUntil: null })
      .set(DueAt ? { Status: 'waiting', DueAt } : { Status: 'failed' })
      .where('Id', '=', job.Id)
      .where('LeaseUntil', '<', realNow)
      .execute()
  }
}
