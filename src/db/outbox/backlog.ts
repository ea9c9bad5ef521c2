import { type Expression, expressionBuilder, sql } from 'kysely'
import type { LaneBacklog } from '../../domain/outbox/backlog.ts'
import { causeOf } from '../../domain/outbox/causes.ts'
import { type JobKind, openStatuses } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { isInOffLane, isShown, oneIf, waitsForDownloads } from './job-conditions.ts'

const eb = expressionBuilder<Tables, 'FounderFileJob'>()
const since = eb.fn.coalesce('PlannedAt', 'CreatedAt')

/** With its time in front, the greatest of these texts is the latest error. */
const timedError = sql<string>`concat(${eb.ref('TriedAt')}, '|', ${eb.ref('LastError')})`

function greatestOfErrors(value: Expression<string | null>) {
  return eb.fn.max<string | null>(eb.case().when('LastError', 'is not', null).then(value).end())
}

/**
 * Leaves out what waits on purpose: jobs planned for later, and emails while downloads are off.
 * It is one statement, which reads only the open jobs of these kinds.
 */
export async function backlogByLane(db: Db, kinds: JobKind[], now: Instant): Promise<LaneBacklog[]> {
  const groups = await db
    .selectFrom('FounderFileJob')
    .select(['Kind', 'Lane', 'Status', eb.fn.countAll().as('count'), eb.fn.min<Instant>(since).as('since')])
    .select([greatestOfErrors(eb.ref('TriedAt')).as('triedAt'), greatestOfErrors(timedError).as('error')])
    .select(oneIf(isInOffLane).as('isOff'))
    .where('Status', 'in', openStatuses)
    .where('Kind', 'in', kinds)
    .where(since, '<=', now)
    .where(isShown)
    .where(eb.not(waitsForDownloads))
    .groupBy(['Kind', 'Lane', 'Status'])
    .orderBy('since')
    .execute()

  const lanes: LaneBacklog[] = []
  for (const { Kind: kind, Lane: lane, isOff } of groups) {
    if (lanes.some((each) => each.kind === kind && each.lane === lane)) continue
    const own = groups.filter((group) => group.Kind === kind && group.Lane === lane)
    const [waiting, running, failed] = ['waiting', 'running', 'failed'].map((status) =>
      own.find((group) => group.Status === status),
    )
    const lastError = (waiting?.error ?? running?.error ?? failed?.error)?.replace(/^[^|]*\|/, '') ?? null
    lanes.push({
      kind,
      lane,
      waiting: Number(waiting?.count ?? 0) + Number(running?.count ?? 0),
      failed: Number(failed?.count ?? 0),
      waitingSince: own.find((group) => group !== failed)?.since ?? null,
      failedSince: failed?.since ?? null,
      triedAt: waiting?.triedAt ?? null,
      lastError,
      cause: isOff ? 'webhookOff' : causeOf(lastError),
    })
  }
  return lanes
}
