import type { FounderFile } from '../files/file.ts'
import type { Lang } from '../lang.ts'
import { type Contract, contractState } from '../sponsors/sponsor.ts'
import { day, type Instant, plus } from '../time.ts'

export const leadRoles = [
  'founder',
  'team-member',
  'investor',
  'accelerator',
  'corporate',
  'student',
  'consultant',
  'other',
] as const
export type LeadRole = (typeof leadRoles)[number]

/** What a visitor fills in. */
export interface Consent {
  email: string
  role: LeadRole
  country: string
  consentMarketing: boolean
  consentPartners: boolean
}

export interface Lead extends Consent {
  id: string
  fileId: string
  /** The file's revision when the lead came in. */
  fileRevision: number
  lang: Lang
  pdfVersion: number
  consentVersion: string
  /** The sponsor that the form named. */
  sponsorId: string | null
  createdAt: Instant
  deliveredAt: Instant | null
  givenUpAt: Instant | null
  withdrawnAt: Instant | null
  crmSentAt: Instant | null
  sponsorSentAt: Instant | null
}

export const emailedLinkLifetime = 30 * day
export const maxAttachmentBytes = 7_000_000

/** The 30 days run from the email, so that a late one is worth as much as a prompt one. */
export function linkExpiry(lead: Pick<Lead, 'createdAt' | 'deliveredAt'>): Instant {
  return plus(lead.deliveredAt ?? lead.createdAt, emailedLinkLifetime)
}

/** Whether the lead may still have its PDF, whatever the file's status. */
export function isPromiseKept(
  lead: Lead,
  file: Pick<FounderFile, 'isDownloadable' | 'linksRevokedRevision'>,
): boolean {
  return file.isDownloadable && !(file.linksRevokedRevision && lead.fileRevision <= file.linksRevokedRevision)
}

export function whyNotToCrm(lead: Lead): string | null {
  if (!lead.consentMarketing) return 'The lead gave no marketing consent.'
  return lead.withdrawnAt && 'The lead withdrew consent.'
}

/** Asked when the lead comes in, and again at the moment of sending. */
export function whyNotToSponsor(
  lead: Lead,
  file: Pick<FounderFile, 'sponsorId' | 'status'>,
  sponsor: Contract & { id: string },
  now: Instant,
): string | null {
  if (!lead.consentPartners || lead.sponsorId !== sponsor.id)
    return 'The lead gave no consent for this sponsor.'
  if (lead.withdrawnAt) return 'The lead withdrew consent.'
  if (file.sponsorId !== sponsor.id) return 'The sponsor no longer backs the file.'
  if (file.status === 'archived') return 'The file is archived.'
  return contractState(sponsor, now) === 'active' ? null : 'The sponsor is out of contract.'
}
