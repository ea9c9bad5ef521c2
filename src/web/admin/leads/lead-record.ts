import type { Lead } from '../../../domain/leads/lead.ts'
import type { CsvCell } from '../csv.ts'

/** A lead's keys in JSON and its columns in CSV. They are a promise: add to them, and never rename one. */
const columns: Record<string, (lead: Lead) => CsvCell> = {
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
}

export const leadColumns = Object.keys(columns)
const readers = Object.values(columns)

export function leadCells(lead: Lead): CsvCell[] {
  return readers.map((read) => read(lead))
}

export function leadJson(lead: Lead): object {
  return Object.fromEntries(Object.entries(columns).map(([name, read]) => [name, read(lead)]))
}
