import type { Lang } from '../lang.ts'
import type { Instant } from '../time.ts'

export const tiers = ['platinum', 'gold', 'silver', 'bronze'] as const
export type Tier = (typeof tiers)[number]

/** How a sponsor with no webhook gets its leads: an email for each, or one a day. */
export const leadEmailChoices = ['each', 'daily'] as const
export type LeadEmails = (typeof leadEmailChoices)[number]

export interface Sponsor {
  id: string
  name: string
  nameAr: string
  tier: Tier
  websiteUrl: string
  logoUrl: string | null
  shortDescription: string
  shortDescriptionAr: string
  shortDescriptionFr: string | null
  contractStart: Instant
  contractEnd: Instant
  contactEmail: string
  /** The language of its emails and its private page. */
  lang: Lang
  leadEmails: LeadEmails
  webhookUrl: string | null
  webhookSecret: string | null
  /** Per file and month, in the currency's minor units. */
  monthlyFee: number
  currency: string
}

export type Contract = Pick<Sponsor, 'contractStart' | 'contractEnd'>

export function contractState(contract: Contract, now: Instant): 'not-started' | 'active' | 'expired' {
  if (now < contract.contractStart) return 'not-started'
  return now > contract.contractEnd ? 'expired' : 'active'
}

/** French uses the English name. */
export function sponsorName(sponsor: Pick<Sponsor, 'name' | 'nameAr'>, lang: Lang): string {
  return lang === 'ar' ? sponsor.nameAr : sponsor.name
}
