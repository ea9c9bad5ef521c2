import { type Instant, minute, plus } from '../time.ts'
import type { Cause } from './causes.ts'
import type { JobKind } from './jobs.ts'

/** The jobs of one kind, in one lane, that should have ended by now. */
export interface LaneBacklog {
  kind: JobKind
  lane: string
  waiting: number
  failed: number
  waitingSince: Instant | null
  failedSince: Instant | null
  /** When a job that still waits was last tried in vain. */
  triedAt: Instant | null
  lastError: string | null
  cause: Cause
}

export type KindBacklog = Omit<LaneBacklog, 'lane'>

/** A shorter wait is a restart or a busy moment, and passes by itself. */
export const patience = 15 * minute

function earliest(instants: (Instant | null)[]): Instant | null {
  return instants.filter((each) => each !== null).sort()[0] ?? null
}

export function byKind(lanes: LaneBacklog[]): KindBacklog[] {
  const latestFirst = lanes.toSorted(
    (a, b) =>
      Number(a.cause === 'notTried') - Number(b.cause === 'notTried') ||
      (b.triedAt ?? '').localeCompare(a.triedAt ?? ''),
  )
  return latestFirst
    .filter((each) => each === latestFirst.find(({ kind }) => kind === each.kind))
    .map(({ lane: _lane, ...latest }) => {
      const all = lanes.filter(({ kind }) => kind === latest.kind)
      return {
        ...latest,
        waiting: all.reduce((sum, each) => sum + each.waiting, 0),
        failed: all.reduce((sum, each) => sum + each.failed, 0),
        waitingSince: earliest(all.map((each) => each.waitingSince)),
        failedSince: earliest(all.map((each) => each.failedSince)),
      }
    })
}

export interface Backlog {
  count: number
  since: Instant
  /** That of the kind with the most jobs. */
  cause: Cause
  /** The largest first. */
  kinds: { kind: JobKind; count: number; since: Instant; cause: Cause; lastError: string | null }[]
}

/** What is worth showing to people, or null. */
export function overdueBacklog(lanes: LaneBacklog[], now: Instant): Backlog | null {
  // Visitors mistype their addresses every day. The dashboard counts those failures apart.
  const counted = lanes.map((lane) =>
    lane.kind === 'lead-email' ? { ...lane, failed: 0, failedSince: null } : lane,
  )
  const kinds = byKind(counted.filter((lane) => lane.waiting + lane.failed > 0))
    .flatMap(({ kind, waiting, failed, waitingSince, failedSince, cause, lastError }) => {
      const since = earliest([waitingSince, failedSince])
      return since && plus(since, patience) <= now
        ? { kind, count: waiting + failed, since, cause, lastError }
        : []
    })
    .sort((a, b) => b.count - a.count)
  const since = earliest(kinds.map((each) => each.since))
  if (!since || !kinds[0]) return null
  return { count: kinds.reduce((sum, each) => sum + each.count, 0), since, cause: kinds[0].cause, kinds }
}

const mailCauses: Cause[] = ['mailDown', 'mailRefused']

/** What an outage is an outage of. Mail is one receiver in several lanes, and every other has one lane. */
export function receiverOf({ lane, cause }: LaneBacklog): string {
  return mailCauses.includes(cause) || lane.includes('-mail') ? 'mail' : lane
}

/** Jobs wait there because something went wrong. */
export function isTroubled({ waiting, cause }: LaneBacklog): boolean {
  return waiting > 0 && cause !== 'notTried'
}

/** Worth an email. Age alone is not enough: jobs go on backing off for a while after their receiver is back. */
export function isOutage({ waitingSince, triedAt, cause }: LaneBacklog, now: Instant): boolean {
  const seenDownAt = cause === 'webhookOff' ? now : triedAt
  if (!waitingSince || !seenDownAt || cause === 'mailDown') return false
  return plus(waitingSince, patience) <= seenDownAt
}

/** Whether the fault was seen a moment ago, so that news of it is still true. */
export function isFresh({ triedAt, cause }: LaneBacklog, now: Instant): boolean {
  return cause === 'webhookOff' || (triedAt !== null && now <= plus(triedAt, 5 * minute))
}
