import type { FounderFile } from '../files/file.ts'
import type { Lang } from '../lang.ts'
import { day, type Instant, minute, plus } from '../time.ts'
import type { DestinationName } from './destinations.ts'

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

/** The labels of the two consents, as plain text. Leads with the same `version` saw the same words. */
export interface ConsentWords {
  version: string
  marketing: string
  partners: string
}

/** Where the visitor came from. */
export interface Referral {
  /** `utm_source`, or else the referring host. */
  source: string | null
  utmMedium: string | null
  utmCampaign: string | null
}

export interface Lead extends Consent, Referral {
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
  confirmedAt: Instant | null
  erasureAskedAt: Instant | null
  sentAt: Partial<Record<DestinationName, Instant | null>>
}

export const emailedLinkLifetime = 30 * day
/** How long the sender of a form may correct its address. */
export const correctionTime = 15 * minute
export const maxAttachmentBytes = 7_000_000

/** The 30 days start when the email is sent, so that a late email gives the same time. */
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
