import type { FounderFile } from '../../domain/files/file.ts'
import type { AuditRecord } from '../../domain/history/audit.ts'
import type { Db } from '../database.ts'
import { auditOf, toAuditRecord } from '../history/audit.ts'

/** The latest Reject since the file was last published. Unlike `file.rejection`, it outlasts the banner. */
export async function lastRejection(db: Db, file: FounderFile): Promise<AuditRecord | null> {
  const row = await auditOf(db, file.id)
    .where('log.Action', '=', 'reject')
    .where('log.Revision', '>', file.publishedRevision ?? 0)
    .where('log.Revision', '<=', file.revision)
    .orderBy('log.Id', 'desc')
    .limit(1)
    .executeTakeFirst()
  return row ? toAuditRecord(row) : null
}
