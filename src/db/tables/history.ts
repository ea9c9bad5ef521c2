import type { Generated } from 'kysely'
import type { AuditEventType } from '../../domain/history/audit.ts'
import type { Instant } from '../../domain/time.ts'

export interface HistoryTables {
  FounderFileAuditLog: {
    Id: Generated<number>
    FounderFileId: string
    Revision: number
    OccurredAt: Instant
    ActorId: string
    EventType: AuditEventType
    Action: string | null
    Field: string | null
    FieldKey: string | null
    FromValue: string | null
    ToValue: string | null
    Reason: string | null
  }
}
