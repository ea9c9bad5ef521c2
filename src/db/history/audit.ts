import type { Selectable } from 'kysely'
import type { Role } from '../../domain/accounts/admin.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { AuditEntry, AuditRecord } from '../../domain/history/audit.ts'
import { type ReviewRecord, reviewActions } from '../../domain/review/review.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { prepared } from '../query/prepared.ts'

export async function appendAudit(
  db: Db,
  { file, actorId, now }: { file: Pick<FounderFile, 'id' | 'revision'>; actorId: string; now: Instant },
  entries: readonly AuditEntry[],
): Promise<void> {
  const rows = entries.map((entry) => ({
    FounderFileId: file.id,
    Revision: file.revision,
    OccurredAt: now,
    ActorId: actorId,
    EventType: entry.eventType,
    Action: entry.action ?? null,
    Field: entry.field ?? null,
    FieldKey: entry.fieldKey ?? null,
    FromValue: entry.fromValue ?? null,
    ToValue: entry.toValue ?? null,
    Reason: entry.reason ?? null,
  }))
  await db.insertInto('FounderFileAuditLog').values(rows).execute()
}

/** A file's audit rows with their actors' names, for a caller to narrow and order. */
export function auditOf(db: Db, fileId: string) {
  return db
    .selectFrom('FounderFileAuditLog as log')
    .innerJoin('AdminUser as actor', 'actor.Id', 'log.ActorId')
    .selectAll('log')
    .select('actor.Name as ActorName')
    .where('log.FounderFileId', '=', fileId)
}

export type AuditRow = Selectable<Tables['FounderFileAuditLog']> & { ActorName: string }

export function toAuditRecord(row: AuditRow): AuditRecord {
  return {
    id: row.Id,
    revision: row.Revision,
    occurredAt: row.OccurredAt,
    actorId: row.ActorId,
    actorName: row.ActorName,
    eventType: row.EventType,
    action: row.Action,
    field: row.Field,
    fieldKey: row.FieldKey,
    fromValue: row.FromValue,
    toValue: row.ToValue,
    reason: row.Reason,
  }
}

/** The field changes made after a revision, newest first, as `rewind` takes them. */
export async function changesSince(db: Db, fileId: string, revision: number): Promise<AuditRecord[]> {
  const rows = await auditOf(db, fileId)
    .where('log.Revision', '>', revision)
    .where('log.EventType', '=', 'field-change')
    .orderBy('log.Id', 'desc')
    .execute()
  return rows.map(toAuditRecord)
}

const reviewRows = prepared((db, { fileId }: { fileId: string }) => {
  const newest = db
    .selectFrom('FounderFileAuditLog')
    .select((eb) => eb.fn.max('Id').as('Id'))
    .where('FounderFileId', '=', fileId)
    .where('Action', 'in', reviewActions)
    .groupBy('Action')
  return auditOf(db, fileId).select(['actor.Role', 'actor.IsActive']).where('log.Id', 'in', newest)
})

export type ReviewRow = AuditRow & { Role: Role; IsActive: boolean }

export function toReviewRecord(row: ReviewRow): ReviewRecord {
  return { ...toAuditRecord(row), actor: { role: row.Role, isActive: row.IsActive } }
}

export async function newestReviewSteps(db: Db, fileId: string): Promise<ReviewRecord[]> {
  return (await reviewRows(db, { fileId })).map(toReviewRecord)
}

/** The rows of the one change that made this revision, in the order written. */
export async function changeAt(db: Db, fileId: string, revision: number): Promise<AuditRecord[]> {
  const rows = await auditOf(db, fileId)
    .where('log.Revision', '=', revision)
    .where('log.EventType', 'in', ['field-change', 'status-transition'])
    .orderBy('log.Id')
    .execute()
  return rows.map(toAuditRecord)
}
