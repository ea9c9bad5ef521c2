import type { Lang } from '../lang.ts'
import type { LeadRole } from './lead.ts'
import { noSource } from './lead-filter.ts'
import type { Bucket } from './period.ts'

/** How many leads share these traits. */
export interface LeadGroup {
  lang: Lang
  role: LeadRole
  country: string
  marketing: boolean
  partners: boolean
  count: number
  delivered: number
  sentToCrm: number
  sentToSponsor: number
}

export interface ReferralGroup {
  source: string | null
  campaign: string | null
  count: number
}

const consentOf = ({ marketing, partners }: LeadGroup): string =>
  marketing ? (partners ? 'both' : 'marketing') : partners ? 'partners' : 'neither'

export const traitNames = ['language', 'role', 'country', 'consent', 'source', 'campaign'] as const
export type Trait = (typeof traitNames)[number]

export interface Funnel {
  totals: Pick<LeadGroup, 'count' | 'delivered' | 'sentToCrm' | 'sentToSponsor'>
  /** The largest share first. Leads with no source have the key `noSource`; those with no campaign are left out. */
  by: Record<Trait, Bucket[]>
}

export function countsBy<Group extends { count: number }>(
  groups: readonly Group[],
  keyOf: (group: Group) => string,
): Map<string, number> {
  const counts = new Map<string, number>()
  for (const group of groups) counts.set(keyOf(group), (counts.get(keyOf(group)) ?? 0) + Number(group.count))
  return counts
}

function shares<Group extends { count: number }>(
  groups: readonly Group[],
  keyOf: (group: Group) => string,
): Bucket[] {
  return [...countsBy(groups, keyOf)]
    .map(([key, count]) => ({ key, count }))
    .sort((a, b) => b.count - a.count || a.key.localeCompare(b.key))
}

export function funnelOf(groups: readonly LeadGroup[], referrals: readonly ReferralGroup[]): Funnel {
  const sum = (name: keyof Funnel['totals']): number =>
    groups.reduce((total, group) => total + group[name], 0)
  return {
    totals: {
      count: sum('count'),
      delivered: sum('delivered'),
      sentToCrm: sum('sentToCrm'),
      sentToSponsor: sum('sentToSponsor'),
    },
    by: {
      language: shares(groups, (group) => group.lang),
      role: shares(groups, (group) => group.role),
      country: shares(groups, (group) => group.country),
      consent: shares(groups, consentOf),
      source: shares(referrals, (group) => group.source ?? noSource),
      campaign: shares(referrals, (group) => group.campaign ?? '').filter(({ key }) => key),
    },
  }
}
