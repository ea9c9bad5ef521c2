import type { AccountChange } from '../accounts/account-changes.ts'
import type { DestinationName, HandoffKind } from '../leads/destinations.ts'
import { day, type Instant, minute, plus, second } from '../time.ts'
import { maxLostLeases } from './lease.ts'

export type Recall = 'withdrawal' | 'erasure'

/** What each kind of outbox job carries. A payload names rows by id and never holds a lead's address. */
export interface JobPayloads extends Record<HandoffKind, { leadId: string; sponsorId?: string | null }> {
  'lead-email': { leadId: string }
  /** Tells one who got a lead that it was withdrawn or erased. The first release stored no `destination`. */
  'lead-notice': { leadId: string; destination?: DestinationName; sponsorId: string | null; about: Recall }
  /** Tells a Super Admin that a person has asked to be erased. */
  'erasure-request-email': { leadId: string; recipientId: string }
  'event-webhook': { eventId: number }
  'editorial-email': {
    about: 'submitted' | 'approved' | 'rejected' | 'taken-offline' | 'not-published'
    fileId: string
    recipientId: string
    actorId: string
    revision: number
  }
  /** `revision` is the one that Approve for later made. `tokenId` is set if a script asked for it. */
  'approve-later': { fileId: string; revision: number; tokenId?: string }
  'comment-email': { fileId: string; recipientId: string }
  'sponsor-archive-email': { fileId: string; sponsorId: string }
  'account-email': { adminId: string; about: 'invitation' | 'reset' }
  'account-notice': { adminId: string; change: AccountChange }
  'backlog-alert': { recipientId: string }
  'settle-blobs': { fileId: string }
  'delete-blobs': { paths: string[] }
  'check-scan': { assetId: string }
  /** One piece of a PDF. `overruns` counts the pages so far that were past the reader's limits. */
  'draw-pages': { assetId: string; overruns?: Record<'pictures' | 'words', number> }
  'purge-cdn': Record<string, never>
  'scan-links': Record<string, never>
  'update-search': Record<string, never>
}

export type JobKind = keyof JobPayloads

export type NewJob = {
  [Kind in JobKind]: {
    kind: Kind
    payload: JobPayloads[Kind]
    /** Jobs of one lane run in turn; lanes run side by side, so a slow receiver holds up only its own. */
    lane: string
    /** In a lane, a job waits until all that were queued before it with the same sequence have ended. */
    sequence?: string
    fileId?: string
    leadId?: string
    /** If a job with this key is already waiting, no second one is added. It runs at the earlier of the two times. */
    dedupeKey?: string
    /** Defaults to now. */
    dueAt?: string
  }
}[JobKind]

export type JobStatus = 'waiting' | 'running' | 'done' | 'failed' | 'cancelled' | 'given-up'

/** A job in any other status has ended. */
export const openStatuses: JobStatus[] = ['failed', 'running', 'waiting']

export interface Job {
  /** Stays the same across attempts, so that a receiver can drop repeats. */
  id: string
  kind: JobKind
  /** How many attempts have failed so far. */
  attempts: number
  createdAt: Instant
}

const firstDelay = 5 * second
const longestDelay = 30 * minute
/** No job waits longer than this, even when its receiver asks. */
export const longestWait = day
/** About five days of trying, as RFC 5321 suggests for mail. */
const maxAttempts = 250

/** When to try again after `failures` failed attempts, or null when it is time to ask a person. */
export function nextAttemptAt(now: Instant, failures: number, askedDelay = 0): Instant | null {
  if (failures >= maxAttempts) return null
  const backOff = Math.min(firstDelay * 2 ** (failures - 1), longestDelay)
  return plus(now, Math.max(backOff, Math.min(askedDelay, longestWait)))
}

/** As `nextAttemptAt`, for a job whose process died in an attempt that began at `triedAt`. */
export function nextAttemptAfterLoss(triedAt: Instant, failures: number, lostLeases: number): Instant | null {
  const next = lostLeases < maxLostLeases ? nextAttemptAt(triedAt, failures) : null
  // One loss is most likely a restart, and the job has already waited for its lease to end.
  return next && lostLeases === 1 ? triedAt : next
}
