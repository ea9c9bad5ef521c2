import type { Generated } from 'kysely'
import type { JobKind, JobStatus } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'

export interface OutboxTables {
  FounderFileJob: {
    Serial: Generated<number>
    /** Stays the same across attempts, so that a receiver can drop repeats. */
    Id: string
    Kind: JobKind
    Payload: string
    Lane: string
    Sequence: string | null
    FounderFileId: string | null
    LeadId: string | null
    DedupeKey: string | null
    Status: JobStatus
    Attempts: number
    /** How many attempts in a row ended with the death of their process. */
    LostLeases: Generated<number>
    CreatedAt: Instant
    /** Set for a job that is meant for later. Its wait counts from then, and not from `CreatedAt`. */
    PlannedAt: Instant | null
    DueAt: Instant
    /** When the latest attempt began. */
    TriedAt: Instant | null
    LeaseOwner: string | null
    LeaseUntil: Instant | null
    FinishedAt: Instant | null
    LastError: string | null
    /** Set once an attempt has ended with no answer, so that the receiver may hold what was sent. */
    UnconfirmedAt: Instant | null
  }
}
