import { expressionBuilder } from 'kysely'
import type { LaneBacklog } from '../../domain/outbox/backlog.ts'
import { causeOf } from '../../domain/outbox/causes.ts'
import { type JobKind, openStatuses } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { isShown, waitsForDownloads } from './job-conditions.ts'
import { offLanes } from './off-lanes.ts'

const eb = expressionBuilder<Tables, 'FounderFileJob'>()
const since = eb.fn.coalesce('PlannedAt', 'CreatedAt')

/**
 * Leaves out what waits on purpose: jobs planned for later, and emails while downloads are off.
 * It reads only the open jobs of these kinds, so it is one small query while all is well.
 */
export async function backlogByLane(db: Db, kinds: JobKind[], now: Instant): Promise<LaneBacklog[]> {
  const late = db
    .selectFrom('FounderFileJob')
    .where('Status', 'in', openStatuses)
    .where(since, '<=', now)
    .where(isShown)
    .where(eb.not(waitsForDownloads))
  const groups = await late
    .where('Kind', 'in', kinds)
    .select(['Kind', 'Lane', 'Status', eb.fn.countAll().as('count'), eb.fn.min<Instant>(since).as('since')])
    .select(
      eb.fn
        .max<Instant | null>(eb.case().when('LastError', 'is not', null).then(eb.ref('TriedAt')).end())
        .as('triedAt'),
    )
    .groupBy(['Kind', 'Lane', 'Status'])
    .orderBy('since')
    .execute()
  if (groups.length === 0) return []

  const off = await offLanes(db)
  const lanes: LaneBacklog[] = []
  for (const { Kind: kind, Lane: lane } of groups) {
    if (lanes.some((each) => each.kind === kind && each.lane === lane)) continue
    const own = groups.filter((group) => group.Kind === kind && group.Lane === lane)
    const waiting = own.filter((group) => group.Status !== 'failed')
    const failed = own.find((group) => group.Status === 'failed')
    // The error of a job that still waits comes before that of one that has failed.
    const latest = await late
      .select('LastError')
      .where('Kind', '=', kind)
      .where('Lane', '=', lane)
      .where('LastError', 'is not', null)
      .orderBy('Status', 'desc')
      .orderBy('TriedAt', 'desc')
      .limit(1)
      .executeTakeFirst()
    const lastError = latest?.LastError ?? null
    lanes.push({
      kind,
      lane,
      waiting: waiting.reduce((sum, group) => sum + Number(group.count), 0),
      failed: Number(failed?.count ?? 0),
      waitingSince: waiting[0]?.since ?? null,
      failedSince: failed?.since ?? null,
      triedAt: own.find((group) => group.Status === 'waiting')?.triedAt ?? null,
      lastError,
      cause: off.has(lane) ? 'webhookOff' : causeOf(lastError),
    })
  }
  return lanes
}
