import { destinationNames, handoffKind } from '../../domain/leads/destinations.ts'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import { receiverLane } from '../../domain/outbox/new-jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'
import { parked } from './held-jobs.ts'

export interface Handoff {
  kind: JobKind
  isRunning: boolean
  mayHaveArrived: boolean
}

export async function cancelUnsent(
  db: Db,
  leadId: string,
  kinds: JobKind[],
  reason: string,
  now: Instant,
): Promise<void> {
  await db
    .updateTable('FounderFileJob')
    .set({ Status: 'cancelled', FinishedAt: now, LastError: reason })
    .where('LeadId', '=', leadId)
    .where('Kind', 'in', kinds)
    .where('Status', 'in', ['waiting', 'failed'])
    .execute()
}

export async function handoffsOf(db: Db, leadId: string): Promise<Handoff[]> {
  const rows = await db
    .selectFrom('FounderFileJob')
    .select(['Kind', 'Status', 'UnconfirmedAt'])
    .where('LeadId', '=', leadId)
    .where('Kind', 'in', destinationNames.map(handoffKind))
    .execute()
  return rows.map((row) => ({
    kind: row.Kind,
    isRunning: row.Status === 'running',
    mayHaveArrived: row.Status === 'done' || row.UnconfirmedAt !== null,
  }))
}

/** A server's answer can quote part of an address in a form that scrubbing does not know. */
export async function forgetErrors(db: Db, leadId: string): Promise<void> {
  await db.updateTable('FounderFileJob').set({ LastError: null }).where('LeadId', '=', leadId).execute()
}

export function dueSponsorHandoffs(
  db: Db,
  sponsorId: string,
  now: Instant,
  limit: number,
): Promise<{ jobId: string; leadId: string }[]> {
  return db
    .selectFrom('FounderFileJob')
    .select(['Id as jobId', 'LeadId as leadId'])
    .where('Lane', '=', receiverLane('sponsor', sponsorId))
    .where('Status', '=', 'waiting')
    .where((eb) => eb.or([eb('DueAt', '<=', now), eb('DueAt', '=', parked)]))
    .where('Kind', '=', 'sponsor-handoff')
    .orderBy('Serial')
    .limit(limit)
    .$castTo<{ jobId: string; leadId: string }>()
    .execute()
}

/** False when the job no longer waits, as after a withdrawal. */
export function markMayHaveArrived(db: Db, jobId: string, now: Instant): Promise<boolean> {
  return changesRows(
    db
      .updateTable('FounderFileJob')
      .set({ UnconfirmedAt: now })
      .where('Id', '=', jobId)
      .where('Status', '=', 'waiting'),
  )
}

/** The handoffs of one address that got no answer, so that the receiver may hold the lead. */
export function unansweredHandoffs(db: Db, email: string): Promise<{ leadId: string; kind: JobKind }[]> {
  return db
    .selectFrom('DownloadLead as lead')
    .innerJoin('FounderFileJob as job', 'job.LeadId', 'lead.Id')
    .select(['lead.Id as leadId', 'job.Kind as kind'])
    .where('lead.LeadEmail', '=', email)
    .where('job.UnconfirmedAt', 'is not', null)
    .execute()
}
