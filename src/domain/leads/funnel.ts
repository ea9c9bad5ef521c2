import { recordOf } from '../record.ts'
import type { Bucket } from './period.ts'
import { addCounts, type Counts, traits } from './tally.ts'

export type Trait = keyof typeof traits
export const traitNames = Object.keys(traits) as Trait[]

const totalNames = ['count', 'delivered', 'sentToCrm', 'sentToSponsor'] as const

export interface Funnel {
  totals: Record<(typeof totalNames)[number], number>
  /** The largest share first. Leads with no source have the key `noSource`; those with no campaign are left out. */
  by: Record<Trait, Bucket[]>
}

function shares(counts: Counts, trait: Trait): Bucket[] {
  return Object.entries(counts)
    .filter(([name]) => name.startsWith(`${trait}:`))
    .map(([name, count]) => ({ key: name.slice(trait.length + 1), count }))
    .sort((a, b) => b.count - a.count || a.key.localeCompare(b.key))
}

export function funnelOf(days: Iterable<Counts>): Funnel {
  const counts = [...days].reduce(addCounts, {})
  return {
    totals: recordOf(totalNames, (name) => counts[name] ?? 0),
    by: recordOf(traitNames, (trait) => shares(counts, trait)),
  }
}
