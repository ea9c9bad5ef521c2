import type { Lead } from './lead.ts'
import { noSource } from './lead-filter.ts'

/** Numbers of leads, under a total's name, such as `delivered`, or a trait and its value, such as `country:MA`. */
export type Counts = Record<string, number>

/** Each has a bit, by its place here. Leads store those bits, so only add at the end. */
const totals = {
  /** In the tallies of the lists and the dashboard, which are older than the rest. */
  listed: () => true,
  count: () => true,
  delivered: (lead) => lead.deliveredAt,
  sentToCrm: (lead) => lead.sentAt.crm,
  sentToSponsor: (lead) => lead.sentAt.sponsor,
  heldBySponsor: (lead) => lead.sentAt.sponsor && !lead.withdrawnAt,
} satisfies Record<string, (lead: Lead) => unknown>

const totalNames = Object.keys(totals) as (keyof typeof totals)[]

/** A lead's traits never change. With null, the lead is left out of that trait's shares. */
export const traits = {
  language: (lead) => lead.lang,
  role: (lead) => lead.role,
  country: (lead) => lead.country,
  consent: ({ consentMarketing: marketing, consentPartners: partners }) =>
    marketing ? (partners ? 'both' : 'marketing') : partners ? 'partners' : 'neither',
  source: (lead) => lead.source ?? noSource,
  campaign: (lead) => lead.utmCampaign || null,
} satisfies Record<string, (lead: Lead) => string | null>

/** The totals that the lead belongs in today. */
export function bitsOf(lead: Lead): number {
  return totalNames.reduce((bits, name, place) => (totals[name](lead) ? bits | (1 << place) : bits), 0)
}

/** A lead that the tallies hold as the bits `from`, and should hold as `to`. */
export interface TallyChange {
  lead: Lead
  from: number
  to: number
}

/** What the change adds to the counts, or takes from them. */
export function differenceOf({ lead, from, to }: TallyChange): Counts {
  const difference: Counts = {}
  for (const [place, name] of totalNames.entries()) {
    const step = ((to >> place) & 1) - ((from >> place) & 1)
    if (step !== 0) difference[name] = step
  }
  const { count } = difference
  if (!count) return difference
  for (const [trait, read] of Object.entries(traits)) {
    const value = read(lead)
    if (value !== null) difference[`${trait}:${value}`] = count
  }
  return difference
}

export function addCounts(sum: Counts, more: Counts): Counts {
  for (const name in more) sum[name] = (sum[name] ?? 0) + (more[name] ?? 0)
  return sum
}
