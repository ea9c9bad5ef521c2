import { destinationNames, handoffKind } from '../../domain/leads/destinations.ts'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'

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
