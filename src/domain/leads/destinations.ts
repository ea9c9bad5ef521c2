import type { FounderFile } from '../files/file.ts'
import { type Contract, contractState } from '../sponsors/sponsor.ts'
import type { Instant } from '../time.ts'
import type { Lead } from './lead.ts'

export interface Facts {
  file: Pick<FounderFile, 'sponsorId' | 'status'>
  /** The sponsor that the form named. */
  sponsor: (Contract & { id: string }) | null
  now: Instant
}

/** Whoever receives leads, and is then told of their withdrawal and erasure by the same way. */
interface Destination {
  /** Null when the lead's consent covers this receiver. `handoff.ts` adds what holds for all of them. */
  whyNot(lead: Lead, facts: Facts): string | null
  /** The column of `DownloadLead` that says when it was sent. */
  stamp: `${string}SentAt`
  /**
   * The operator's webhook. While its `setting` is unset, handoffs wait, and Deliveries shows the state `waitsAs`.
   * With null, each lead goes to its own sponsor, by that sponsor's webhook or email.
   */
  webhook: { label: string; setting: `${string}Webhook`; waitsAs: string } | null
}

/** A name is stored in jobs, as their lane and in their kind, so it must never change. */
export const destinations = {
  crm: {
    whyNot: whyNotForMarketing,
    stamp: 'CrmSentAt',
    webhook: { label: 'CRM', setting: 'crmWebhook', waitsAs: 'noCrm' },
  },
  sponsor: { whyNot: whyNotToSponsor, stamp: 'SponsorSentAt', webhook: null },
} as const satisfies Record<string, Destination>

export type DestinationName = keyof typeof destinations
export type SentStamp = (typeof destinations)[DestinationName]['stamp']
export type HandoffKind = `${DestinationName}-handoff`

export const destinationNames = Object.keys(destinations) as DestinationName[]
export const handoffKind = (name: DestinationName): HandoffKind => `${name}-handoff`

function whyNotForMarketing(lead: Lead): string | null {
  if (!lead.consentMarketing) return 'The lead gave no marketing consent.'
  return lead.withdrawnAt && 'The lead withdrew consent.'
}

function whyNotToSponsor(lead: Lead, { file, sponsor, now }: Facts): string | null {
  if (!sponsor) return 'The sponsor was deleted.'
  if (!lead.consentPartners || lead.sponsorId !== sponsor.id)
    return 'The lead gave no consent for this sponsor.'
  if (lead.withdrawnAt) return 'The lead withdrew consent.'
  if (file.sponsorId !== sponsor.id) return 'The sponsor no longer backs the file.'
  if (file.status === 'archived') return 'The file is archived.'
  return contractState(sponsor, now) === 'active' ? null : 'The sponsor is out of contract.'
}
