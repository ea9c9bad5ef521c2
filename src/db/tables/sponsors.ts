import type { Generated } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import type { Month } from '../../domain/sponsors/month.ts'
import type { LeadEmails, Tier } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'

export interface SponsorTables {
  FounderFileSponsor: {
    Id: string
    Name: string
    Name_Ar: string
    Tier: Tier
    WebsiteUrl: string
    LogoUrl: string | null
    ShortDescription: string
    ShortDescription_Ar: string
    ShortDescription_Fr: string | null
    ContractStart: Instant
    ContractEnd: Instant
    ContactEmail: string
    Lang: Lang
    LeadEmails: LeadEmails
    WebhookUrl: string | null
    WebhookSecret: string | null
    MonthlyFee: number
    Currency: string
  }
  FounderFileBillingAdjustment: {
    Id: Generated<number>
    FounderFileId: string
    SponsorId: string
    Kind: 'credit' | 'charge'
    Days: number
    DaysInMonth: number
    /** In minor units, and never negative: `Kind` gives the sign. */
    Amount: number
    Currency: string
    CreatedAt: Instant
    /** If false, the line stays at zero whatever the sponsor's terms become. */
    WasPublished: boolean
  }
  /** The statement of a month that has ended. `Content` is all of it, as JSON. */
  FounderFileStatement: {
    SponsorId: string
    Month: Month
    Total: number
    Currency: string
    IsEmpty: boolean
    Content: string
  }
  /** The link that opens a sponsor's private page. */
  FounderFileSponsorLink: { SponsorId: string; TokenHash: string; CreatedAt: Instant }
  /** Running counts for the private page. `Day` is a UTC date, as in `2026-03-31`. */
  FounderFileSponsorDay: { SponsorId: string; Day: string; Views: number; Downloads: number }
  FounderFileSponsorTotal: { SponsorId: string; FounderFileId: string; Views: number; Downloads: number }
}
