import type { HandoffKind } from '../../domain/leads/destinations.ts'
import type { JobPayloads } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'

/** The lead's notices, sent or not, but for those that were cancelled. */
export async function noticesOf(db: Db, leadId: string): Promise<JobPayloads['lead-notice'][]> {
  const rows = await db
    .selectFrom('FounderFileJob')
    .select(['Kind', 'Status', 'Payload'])
    .where('LeadId', '=', leadId)
    .execute()
  return rows
    .filter((row) => row.Kind === 'lead-notice' && row.Status !== 'cancelled')
    .map((row) => JSON.parse(row.Payload))
}

/** For a handoff that went out after the backup was taken. Without this, its notice would be dropped. */
export async function markHandedOver(db: Db, leadId: string, kind: HandoffKind, now: Instant): Promise<void> {
  await db
    .updateTable('FounderFileJob')
    .set({ UnconfirmedAt: now })
    .where('LeadId', '=', leadId)
    .where('Kind', '=', kind)
    .where('Status', '!=', 'done')
    .execute()
}
