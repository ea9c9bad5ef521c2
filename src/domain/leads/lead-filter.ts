import type { Instant } from '../time.ts'
import type { Lead } from './lead.ts'
import type { ConsentState } from './person.ts'

export const consentStates = ['given', 'withdrawn', 'lapsed', 'none'] as const satisfies ConsentState[]
export const purposes = ['marketing', 'partners'] as const
export type Purpose = (typeof purposes)[number]

/** As a filter's `source`: the leads that have none. */
export const noSource = '-'

export interface AddressSearch {
  match: 'whole' | 'start' | 'part'
  text: string
}

/** What is left out does not narrow the list. */
export interface LeadFilter {
  address?: AddressSearch | null
  fileId?: string | null
  /** The sponsor that the form named. */
  sponsorId?: string | null
  /** The start of a UTC day. */
  from?: Instant | null
  /** The end of a UTC day. */
  to?: Instant | null
  consent?: ConsentState | null
  /** The consent that `consent` is about. Alone, it keeps the leads that ever gave that consent. */
  purpose?: Purpose | null
  source?: string | null
}

export interface ListedLead extends Lead {
  consentState: ConsentState
}
