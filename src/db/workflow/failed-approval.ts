import type { AuditRecord } from '../../domain/history/audit.ts'
import type { Db } from '../database.ts'
import { auditOf, toAuditRecord } from '../history/audit.ts'

/** The row of the approval for later whose failure made this revision. */
export async function failedApprovalAt(db: Db, fileId: string, revision: number): Promise<AuditRecord[]> {
  const rows = await auditOf(db, fileId)
    .where('log.Revision', '=', revision)
    .where('log.EventType', '=', 'approval-failed')
    .execute()
  return rows.map(toAuditRecord)
}
