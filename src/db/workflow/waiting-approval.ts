import type { ExpressionBuilder } from 'kysely'
import { approveLater } from '../../domain/workflow/later-approval.ts'
import type { Tables } from '../database.ts'

export type OnFile = ExpressionBuilder<Tables & { file: Tables['FounderFile'] }, 'file'>

/** The time for which `file` is approved. There is one row at most, since each approval makes a revision. */
export function waitingApproval(eb: OnFile) {
  return eb
    .selectFrom('FounderFileAuditLog as later')
    .select('later.ToValue')
    .whereRef('later.FounderFileId', '=', 'file.Id')
    .where('later.Action', '=', approveLater)
    .where('later.EventType', '=', 'approval-scheduled')
    .whereRef('later.Revision', '=', 'file.Revision')
}
