import type { Insertable } from 'kysely'
import type { AdminLogRecord, SubjectKind } from '../../domain/audit/admin-log.ts'
import type { Db, Tables } from '../database.ts'
import { countRows } from '../query/results.ts'

export const adminLogPageSize = 50

export async function insertAdminLog(
  db: Db,
  rows: Insertable<Tables['FounderFileAdminLog']>[],
): Promise<void> {
  if (rows.length > 0) await db.insertInto('FounderFileAdminLog').values(rows).execute()
}

export interface AdminLogFilter {
  kinds: SubjectKind[]
  subjectId: string | null
}

/** Newest first. Ids give the order, since the rows of one change share their time. */
export async function adminLogPage(
  db: Db,
  { kinds, subjectId }: AdminLogFilter,
  page: number,
): Promise<{ items: AdminLogRecord[]; total: number }> {
  const ofKinds = db.selectFrom('FounderFileAdminLog').where('Subject', 'in', kinds)
  const matching = subjectId ? ofKinds.where('SubjectId', '=', subjectId) : ofKinds
  const rows = await matching
    .selectAll()
    .orderBy('Id', 'desc')
    .limit(adminLogPageSize)
    .offset((page - 1) * adminLogPageSize)
    .execute()
  const items = rows.map((row) => ({
    id: row.Id,
    occurredAt: row.OccurredAt,
    actorId: row.ActorId,
    actorName: row.ActorName,
    tokenName: row.TokenName,
    eventType: row.EventType,
    field: row.Field,
    fromValue: row.FromValue,
    toValue: row.ToValue,
    reason: null,
    subject: row.Subject,
    subjectId: row.SubjectId,
    subjectName: row.SubjectName,
    details: row.Details && JSON.parse(row.Details),
  }))
  return { items, total: await countRows(matching) }
}
