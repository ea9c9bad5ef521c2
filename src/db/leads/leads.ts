import type { Selectable } from 'kysely'
import { destinationNames, destinations, type SentStamp } from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { changesRows } from '../query/results.ts'

export const leadColumns = [
  ...(['Id', 'Serial', 'FounderFileId', 'FileRevision', 'PdfVersionDelivered', 'LangDelivered'] as const),
  ...(['LeadEmail', 'LeadRole', 'LeadCountry', 'Source', 'UtmMedium', 'UtmCampaign'] as const),
  ...(['ConsentMarketing', 'ConsentPartners', 'ConsentVersion', 'SponsorId'] as const),
  ...(['CreatedAt', 'DeliveredAt', 'GivenUpAt', 'WithdrawnAt', 'ConfirmedAt', 'ErasureAskedAt'] as const),
  ...destinationNames.map((name) => destinations[name].stamp),
]

export type LeadRow = Pick<Selectable<Tables['DownloadLead']>, (typeof leadColumns)[number]>

export function toLead(row: LeadRow): Lead {
  const sentAt: Lead['sentAt'] = {}
  for (const name of destinationNames) sentAt[name] = row[destinations[name].stamp]
  return {
    id: row.Id,
    fileId: row.FounderFileId,
    fileRevision: row.FileRevision,
    email: row.LeadEmail,
    role: row.LeadRole,
    country: row.LeadCountry,
    consentMarketing: row.ConsentMarketing,
    consentPartners: row.ConsentPartners,
    consentVersion: row.ConsentVersion,
    lang: row.LangDelivered,
    pdfVersion: row.PdfVersionDelivered,
    sponsorId: row.SponsorId,
    createdAt: row.CreatedAt,
    deliveredAt: row.DeliveredAt,
    givenUpAt: row.GivenUpAt,
    withdrawnAt: row.WithdrawnAt,
    confirmedAt: row.ConfirmedAt,
    erasureAskedAt: row.ErasureAskedAt,
    source: row.Source,
    utmMedium: row.UtmMedium,
    utmCampaign: row.UtmCampaign,
    sentAt,
  }
}

export async function insertLead(db: Db, lead: Lead, submissionId: string): Promise<void> {
  await db
    .insertInto('DownloadLead')
    .values({
      Id: lead.id,
      FounderFileId: lead.fileId,
      FileRevision: lead.fileRevision,
      SubmissionId: submissionId,
      PdfVersionDelivered: lead.pdfVersion,
      LangDelivered: lead.lang,
      LeadEmail: lead.email,
      LeadRole: lead.role,
      LeadCountry: lead.country,
      ConsentMarketing: lead.consentMarketing,
      ConsentPartners: lead.consentPartners,
      ConsentVersion: lead.consentVersion,
      SponsorId: lead.sponsorId,
      CreatedAt: lead.createdAt,
      Source: lead.source,
      UtmMedium: lead.utmMedium,
      UtmCampaign: lead.utmCampaign,
      Tallied: 0,
    })
    .execute()
}

export async function findLead(db: Db, id: string): Promise<Lead | null> {
  const row = await db.selectFrom('DownloadLead').select(leadColumns).where('Id', '=', id).executeTakeFirst()
  return row ? toLead(row) : null
}

export async function findSubmission(db: Db, fileId: string, submissionId: string): Promise<Lead | null> {
  const row = await db
    .selectFrom('DownloadLead')
    .select(leadColumns)
    .where('FounderFileId', '=', fileId)
    .where('SubmissionId', '=', submissionId)
    .executeTakeFirst()
  return row ? toLead(row) : null
}

export type LeadStamp =
  'DeliveredAt' | 'GivenUpAt' | 'WithdrawnAt' | 'ConfirmedAt' | 'ErasureAskedAt' | SentStamp

/** A stamp is set once. False when it was there already, or the lead is not. */
export function stampLead(db: Db, id: string, stamp: LeadStamp, now: Instant): Promise<boolean> {
  return changesRows(
    db
      .updateTable('DownloadLead')
      .set(stamp, now)
      .set({ NeedsTally: true })
      .where('Id', '=', id)
      .where(stamp, 'is', null),
  )
}
