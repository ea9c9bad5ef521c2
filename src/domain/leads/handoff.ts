import type { Sponsor } from '../sponsors/sponsor.ts'
import { day, hour, type Instant, plus, startOfDay } from '../time.ts'
import { type DestinationName, destinations, type Facts } from './destinations.ts'
import { type Lead, linkExpiry } from './lead.ts'
import { hasLapsed } from './person.ts'

export interface HandoffFacts extends Facts {
  /** All the leads of this address. */
  person: Lead[]
  requireConfirmation: boolean
}

/** Null when the lead may go. Asked when a handoff is queued, and again at the moment of sending. */
export function whyNoHandoff(lead: Lead, name: DestinationName, facts: HandoffFacts): string | null {
  return (
    destinations[name].whyNot(lead, facts) ??
    whyNotReal(lead, facts.requireConfirmation) ??
    (hasLapsed(facts.person, facts.now) ? 'The consent has lapsed.' : null) ??
    (holdsPerson(lead, name, facts.person) ? 'The receiver already has this person for this file.' : null)
  )
}

function whyNotReal(lead: Lead, requireConfirmation: boolean): string | null {
  if (!lead.deliveredAt) return 'The lead’s own email has not been accepted.'
  const isConfirmed = lead.confirmedAt !== null && lead.confirmedAt <= linkExpiry(lead)
  return requireConfirmation && !isConfirmed ? 'The address has not been confirmed in time.' : null
}

/** A person who comes back after a withdrawal, or after their consent lapsed, is handed over again. */
function holdsPerson(lead: Lead, name: DestinationName, person: Lead[]): boolean {
  const earlier = person.filter((other) => other.createdAt < lead.createdAt)
  const since = hasLapsed(earlier, lead.createdAt) ? lead.createdAt : ''
  return person.some(
    (other) =>
      other.fileId === lead.fileId &&
      other.sentAt[name] &&
      !other.withdrawnAt &&
      other.createdAt >= since &&
      (destinations[name].webhook !== null || other.sponsorId === lead.sponsorId),
  )
}

export type DigestTerms = Pick<Sponsor, 'leadEmails' | 'webhookUrl' | 'contractEnd'>

export function takesDigest(sponsor: DigestTerms): boolean {
  return sponsor.leadEmails === 'daily' && !sponsor.webhookUrl
}

const digestHour = 6

/** No lead may go after the contract's end, so the last digest leaves an hour before it. */
export function nextDigestAt(sponsor: DigestTerms, now: Instant): Instant {
  const today = plus(startOfDay(now), digestHour * hour)
  const next = today > now ? today : plus(today, day)
  const last = plus(sponsor.contractEnd, -hour)
  return next < last ? next : last > now ? last : now
}
