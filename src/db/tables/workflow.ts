import type { Generated } from 'kysely'
import type { Instant } from '../../domain/time.ts'
import type { EventType } from '../../domain/workflow/consequences.ts'

export interface WorkflowTables {
  FounderFileEvent: {
    Id: Generated<number>
    Type: EventType
    FounderFileId: string
    OccurredAt: Instant
    /** JSON. */
    Data: string
  }
  /** Tells a submitter, on their next visit, that someone sent their file back to draft. */
  FounderFileNotice: {
    Id: Generated<number>
    RecipientId: string
    FounderFileId: string
    ActorId: string
    CreatedAt: Instant
  }
}
