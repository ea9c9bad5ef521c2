import type { Db } from '../../../db/database.ts'
import { fileLabels } from '../../../db/files/file-labels.ts'
import { displayTitle, type FileLabel } from '../../../domain/files/file.ts'
import type { ListedLead } from '../../../domain/leads/lead-filter.ts'
import type { lead as leadSchema } from '../../openapi/leads.ts'
import type { Json } from '../../openapi/schemas.ts'
import type { CsvCell } from '../csv.ts'

export interface LeadRecord extends ListedLead {
  file: FileLabel
}

/** Gives each lead its file. Those that are not in `known` are read, and added to it. */
export async function withFiles(
  db: Db,
  leads: ListedLead[],
  known = new Map<string, FileLabel>(),
): Promise<LeadRecord[]> {
  const missing = leads.map((lead) => lead.fileId).filter((id) => !known.has(id))
  for (const [id, file] of await fileLabels(db, missing)) known.set(id, file)
  return leads.flatMap((lead) => {
    const file = known.get(lead.fileId)
    return file ? Object.assign(lead, { file }) : []
  })
}

type LeadJson = Json<typeof leadSchema>

/** A lead's keys in JSON and its columns in CSV. They are a promise: add to the end, and never rename one. */
const columns: { [Name in keyof LeadJson]: (lead: LeadRecord) => LeadJson[Name] } = {
  createdAt: (lead) => lead.createdAt,
  leadEmail: (lead) => lead.email,
  leadRole: (lead) => lead.role,
  leadCountry: (lead) => lead.country,
  langDelivered: (lead) => lead.lang,
  consentMarketing: (lead) => lead.consentMarketing,
  consentPartners: (lead) => lead.consentPartners,
  deliveredAt: (lead) => lead.deliveredAt,
  pdfVersionDelivered: (lead) => lead.pdfVersion,
  withdrawnAt: (lead) => lead.withdrawnAt,
  givenUpAt: (lead) => lead.givenUpAt,
  consentVersion: (lead) => lead.consentVersion,
  sponsorId: (lead) => lead.sponsorId,
  crmSentAt: (lead) => lead.sentAt.crm ?? null,
  sponsorSentAt: (lead) => lead.sentAt.sponsor ?? null,
  id: (lead) => lead.id,
  fileTitle: (lead) => displayTitle(lead.file, lead.lang),
  confirmedAt: (lead) => lead.confirmedAt,
  source: (lead) => lead.source,
  utmMedium: (lead) => lead.utmMedium,
  utmCampaign: (lead) => lead.utmCampaign,
  consentState: (lead) => lead.consentState,
  fileId: (lead) => lead.fileId,
  fileNumber: (lead) => lead.file.fileNumber,
}

export const leadColumns = Object.keys(columns)
const readers = Object.values(columns)

export function leadCells(lead: LeadRecord): CsvCell[] {
  return readers.map((read) => read(lead))
}

export function leadJson(lead: LeadRecord): object {
  return Object.fromEntries(Object.entries(columns).map(([name, read]) => [name, read(lead)]))
}
