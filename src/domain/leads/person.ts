import { type Instant, yearsBefore } from '../time.ts'
import type { Lead } from './lead.ts'

// A person is all the leads that share an address.

export const consentYears = 3

/** The consent of a person whose last download or confirmation was up to this time has lapsed. */
export function lapseCutoff(now: Instant): Instant {
  return yearsBefore(now, consentYears)
}

export function hasLapsed(leads: Pick<Lead, 'createdAt' | 'confirmedAt'>[], now: Instant): boolean {
  const cutoff = lapseCutoff(now)
  return leads.every((lead) => (lead.confirmedAt ?? lead.createdAt) <= cutoff)
}

export function givesConsent(lead: Pick<Lead, 'consentMarketing' | 'consentPartners'>): boolean {
  return lead.consentMarketing || lead.consentPartners
}

export type ConsentState = 'none' | 'given' | 'withdrawn' | 'lapsed'

export function consentState(
  lead: Pick<Lead, 'consentMarketing' | 'consentPartners' | 'withdrawnAt'>,
  isLapsed: boolean,
): ConsentState {
  if (!givesConsent(lead)) return 'none'
  if (lead.withdrawnAt) return 'withdrawn'
  return isLapsed ? 'lapsed' : 'given'
}

/** One calendar month after the request, or the last day of that month if it is shorter. */
export function erasureDeadline(askedAt: Instant): Instant {
  const [asked, due] = [new Date(askedAt), new Date(askedAt)]
  due.setUTCMonth(asked.getUTCMonth() + 1)
  if (due.getUTCDate() !== asked.getUTCDate()) due.setUTCDate(0)
  return due.toISOString()
}

/** Names a person in the outbox by their first lead, so that no job holds anything made from an address. */
export function personSequence(oldestFirst: Pick<Lead, 'id'>[]): string {
  return `person:${oldestFirst[0]?.id}`
}
