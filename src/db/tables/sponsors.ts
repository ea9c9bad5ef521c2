import type { Generated } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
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
  }
}
