import type { Generated } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import type { SentStamp } from '../../domain/leads/destinations.ts'
import type { LeadRole } from '../../domain/leads/lead.ts'
import type { Instant } from '../../domain/time.ts'

export interface LeadTables {
  DownloadLead: {
    Id: string
    /** Orders leads that share a `CreatedAt`. */
    Serial: Generated<number>
    FounderFileId: string
    FileRevision: Generated<number>
    SubmissionId: string
    PdfVersionDelivered: number
    LangDelivered: Lang
    LeadEmail: string
    LeadRole: LeadRole
    LeadCountry: string
    ConsentMarketing: boolean
    ConsentPartners: boolean
    ConsentVersion: string
    /** The sponsor that the form named. */
    SponsorId: string | null
    CreatedAt: Instant
    DeliveredAt: Instant | null
    GivenUpAt: Instant | null
    WithdrawnAt: Instant | null
    ConfirmedAt: Instant | null
    /** On one of a person's leads, while their request for erasure is open. */
    ErasureAskedAt: Instant | null
    /** `utm_source`, or else the referring host. */
    Source: string | null
    UtmMedium: string | null
    UtmCampaign: string | null
    /** What the tallies hold of this lead, as the bits of `domain/leads/tally.ts`. 0 is nothing. */
    Tallied: Generated<number>
    /** Set by whatever adds or stamps a lead, until the tallies have caught up. */
    NeedsTally: Generated<boolean>
  } & Record<SentStamp, Instant | null>
  /** Running counts of `DownloadLead`, so that no everyday page has to count a million rows. */
  FounderFileLeadTotal: { FounderFileId: string; Leads: number }
  /** `Day` is a UTC date, as in `2026-03-31`. */
  FounderFileLeadDay: { Day: string; Leads: number }
  /** What Insights shows for one day of the site, a file, a sponsor or both. `Counts` is JSON. */
  FounderFileLeadCounts: { Scope: string; Day: string; Counts: string }
  /** What a Super Admin command removed, without personal data. */
  FounderFileErasure: {
    Id: Generated<number>
    Command: 'hard-delete' | 'erase-lead' | 'purge-leads'
    ActorId: string
    OccurredAt: Instant
    Summary: string
  }
}
