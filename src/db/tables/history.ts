import type { Generated } from 'kysely'
import type { AdminEvent, SubjectKind } from '../../domain/audit/admin-log.ts'
import type { AuditEventType } from '../../domain/history/audit.ts'
import type { Instant } from '../../domain/time.ts'

export interface HistoryTables {
  FounderFileAuditLog: {
    Id: Generated<number>
    FounderFileId: string
    Revision: number
    OccurredAt: Instant
    ActorId: string
    TokenName?: string | null
    EventType: AuditEventType
    Action: string | null
    Field: string | null
    FieldKey: string | null
    FromValue: string | null
    ToValue: string | null
    Reason: string | null
  }
  /** The Audit page. Names are kept as they were, so that a row outlives a rename or a deletion. */
  FounderFileAdminLog: {
    Id: Generated<number>
    OccurredAt: Instant
    ActorId: string | null
    ActorName: string | null
    TokenName: string | null
    Subject: SubjectKind
    SubjectId: string | null
    SubjectName: string | null
    EventType: AdminEvent
    Field: string | null
    FromValue: string | null
    ToValue: string | null
    /** JSON. */
    Details: string | null
  }
}
