import type { Selectable } from 'kysely'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type Fields, rewind, toFields } from '../../domain/files/fields.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { AuditEntry, AuditRecord } from '../../domain/history/audit.ts'

import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'

export async function appendAudit(
  db: Db,
  { file, actor, now }: { file: Pick<FounderFile, 'id' | 'revision'>; actor: Admin; now: Instant },
  entries: readonly AuditEntry[],
): Promise<void> {
  const rows = entries.map((entry) => ({
    FounderFileId: file.id,
    Revision: file.revision,
    OccurredAt: now,
    ActorId: actor.id,
    TokenName: actor.token?.name ?? null,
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

/** Audit rows with their actors' names, for a caller to narrow and order. */
export function auditRows(db: Db) {
  return db
    .selectFrom('FounderFileAuditLog as log')
    .innerJoin('FounderFileAccountView as actor', 'actor.Id', 'log.ActorId')
    .select(['log.Id', 'log.Revision', 'log.OccurredAt', 'log.ActorId', 'log.TokenName', 'log.EventType'])
    .select(['log.Action', 'log.Field', 'log.FieldKey', 'log.FromValue', 'log.ToValue', 'log.Reason'])
    .select('actor.Name as ActorName')
}

export function auditOf(db: Db, fileId: string): ReturnType<typeof auditRows> {
  return auditRows(db).where('log.FounderFileId', '=', fileId)
}

type AuditRow = Omit<Selectable<Tables['FounderFileAuditLog']>, 'FounderFileId'> & { ActorName: string }

export function toAuditRecord(row: AuditRow): AuditRecord {
  return {
    id: row.Id,
    revision: row.Revision,
    occurredAt: row.OccurredAt,
    actorId: row.ActorId,
    actorName: row.ActorName,
    tokenName: row.TokenName ?? null,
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

/** The file's content as it was at this revision. */
export async function fieldsAt(db: Db, file: FounderFile, revision: number): Promise<Fields> {
  return rewind(toFields(file), revision < file.revision ? await changesSince(db, file.id, revision) : [])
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
