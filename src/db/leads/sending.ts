import { sql } from 'kysely'
import type { FounderFile, Upload } from '../../domain/files/file.ts'
import type { Facts } from '../../domain/leads/destinations.ts'
import type { DigestTerms } from '../../domain/leads/handoff.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { leadColumns, toLead } from './leads.ts'

// Every lead's email needs both of these reads, so each is one statement.

const ofLead = leadColumns.map((column) => `lead.${column}` as const)

export interface LeadToEmail {
  lead: Lead
  file: Pick<FounderFile, 'slug' | 'isDownloadable' | 'linksRevokedRevision'>
  /** As `approvedTitle` gives it. */
  title: string
  /** The version promised, while it is kept. */
  pdf: Pick<Upload, 'path' | 'sizeBytes' | 'scan'> | null
}

const emailRows = prepared((db, { id }: { id: string }) =>
  db
    .selectFrom('DownloadLead as lead')
    .innerJoin('FounderFile as file', 'file.Id', 'lead.FounderFileId')
    .leftJoin('FounderFileLang as edition', (join) =>
      join.onRef('edition.FounderFileId', '=', 'file.Id').onRef('edition.Lang', '=', 'lead.LangDelivered'),
    )
    .leftJoin('FounderFileAsset as pdf', (join) =>
      join
        .onRef('pdf.FounderFileId', '=', 'file.Id')
        .onRef('pdf.Slot', '=', 'lead.LangDelivered')
        .onRef('pdf.Version', '=', 'lead.PdfVersionDelivered')
        .on('pdf.PurgedAt', 'is', null),
    )
    .select(ofLead)
    .select(['file.Slug', 'file.IsDownloadable', 'file.LinksRevokedRevision', 'edition.Title'])
    .select(['pdf.Path', 'pdf.SizeBytes', 'pdf.ScanStatus'])
    .select((eb) =>
      eb
        .selectFrom('FounderFileAuditLog as edit')
        .select('edit.FromValue')
        .whereRef('edit.FounderFileId', '=', 'file.Id')
        .whereRef('edit.Revision', '>', 'file.PublishedRevision')
        .where('edit.EventType', '=', 'field-change')
        .where('edit.Field', '=', sql<string>`concat('langs.', ${eb.ref('lead.LangDelivered')}, '.title')`)
        .orderBy('edit.Id')
        .limit(1)
        .as('TitleBeforeEdits'),
    )
    .where('lead.Id', '=', id),
)

export async function leadToEmail(db: Db, id: string): Promise<LeadToEmail | null> {
  const [row] = await emailRows(db, { id })
  if (!row) return null
  const { Path: path, SizeBytes: sizeBytes, ScanStatus: scan } = row
  return {
    lead: toLead(row),
    file: {
      slug: row.Slug,
      isDownloadable: row.IsDownloadable,
      linksRevokedRevision: row.LinksRevokedRevision,
    },
    title: row.TitleBeforeEdits ?? row.Title ?? row.Slug,
    pdf: path && scan && sizeBytes !== null ? { path, sizeBytes, scan } : null,
  }
}

export interface LeadToRoute extends Pick<Facts, 'file'> {
  lead: Lead
  /** The sponsor that the form named. */
  sponsor: (NonNullable<Facts['sponsor']> & DigestTerms) | null
  /** All the leads of its address, oldest first. */
  person: Lead[]
}

const routeRows = prepared((db, { id }: { id: string }) =>
  db
    .selectFrom('DownloadLead as own')
    .innerJoin('FounderFile as file', 'file.Id', 'own.FounderFileId')
    .innerJoin('DownloadLead as lead', 'lead.LeadEmail', 'own.LeadEmail')
    .leftJoin('FounderFileSponsor as sponsor', 'sponsor.Id', 'own.SponsorId')
    .select(ofLead)
    .select(['file.Status', 'file.SponsorId as LinkedSponsorId'])
    .select(['sponsor.ContractStart', 'sponsor.ContractEnd', 'sponsor.LeadEmails', 'sponsor.WebhookUrl'])
    .where('own.Id', '=', id)
    .orderBy('lead.CreatedAt')
    .orderBy('lead.Serial'),
)

export async function leadToRoute(db: Db, id: string): Promise<LeadToRoute | null> {
  const rows = await routeRows(db, { id })
  const own = rows.find((row) => row.Id === id)
  if (!own) return null
  const { SponsorId, ContractStart: contractStart, ContractEnd: contractEnd, LeadEmails: leadEmails } = own
  return {
    lead: toLead(own),
    file: { status: own.Status, sponsorId: own.LinkedSponsorId },
    sponsor:
      SponsorId && contractStart && contractEnd && leadEmails
        ? { id: SponsorId, contractStart, contractEnd, leadEmails, webhookUrl: own.WebhookUrl }
        : null,
    // SQL Server's collation takes `ß` for `ss`, which would be someone else's address.
    person: rows.filter((row) => row.LeadEmail === own.LeadEmail).map(toLead),
  }
}
