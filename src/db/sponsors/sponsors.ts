import type { SelectQueryBuilder } from 'kysely'
import { parseId } from '../../domain/id.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { Db, Tables } from '../database.ts'
import { locking } from '../query/lock.ts'

function sponsors(db: Db): SelectQueryBuilder<Tables, 'FounderFileSponsor', Tables['FounderFileSponsor']> {
  return db
    .selectFrom('FounderFileSponsor')
    .select(['Id', 'Name', 'Name_Ar', 'Tier', 'WebsiteUrl', 'LogoUrl'])
    .select(['ShortDescription', 'ShortDescription_Ar', 'ShortDescription_Fr'])
    .select(['ContractStart', 'ContractEnd', 'MonthlyFee', 'Currency'])
    .select(['ContactEmail', 'Lang', 'LeadEmails', 'WebhookUrl', 'WebhookSecret'])
}

function toSponsor(row: Tables['FounderFileSponsor']): Sponsor {
  return {
    id: row.Id,
    name: row.Name,
    nameAr: row.Name_Ar,
    tier: row.Tier,
    websiteUrl: row.WebsiteUrl,
    logoUrl: row.LogoUrl,
    shortDescription: row.ShortDescription,
    shortDescriptionAr: row.ShortDescription_Ar,
    shortDescriptionFr: row.ShortDescription_Fr,
    contractStart: row.ContractStart,
    contractEnd: row.ContractEnd,
    contactEmail: row.ContactEmail,
    lang: row.Lang,
    leadEmails: row.LeadEmails,
    webhookUrl: row.WebhookUrl,
    webhookSecret: row.WebhookSecret,
    monthlyFee: row.MonthlyFee,
    currency: row.Currency,
  }
}

export async function findSponsor(db: Db, sponsorId: string | null): Promise<Sponsor | null> {
  const id = parseId(sponsorId)
  const row = id && (await sponsors(db).where('Id', '=', id).executeTakeFirst())
  return row ? toSponsor(row) : null
}

export async function listSponsors(db: Db): Promise<Sponsor[]> {
  const rows = await sponsors(db).orderBy('Name').orderBy('Id').execute()
  return rows.map(toSponsor)
}

// The logo is left out, so that saving the form cannot undo an upload made meanwhile.
function toRow(sponsor: Sponsor): Omit<Tables['FounderFileSponsor'], 'Id' | 'LogoUrl'> {
  return {
    Name: sponsor.name,
    Name_Ar: sponsor.nameAr,
    Tier: sponsor.tier,
    WebsiteUrl: sponsor.websiteUrl,
    ShortDescription: sponsor.shortDescription,
    ShortDescription_Ar: sponsor.shortDescriptionAr,
    ShortDescription_Fr: sponsor.shortDescriptionFr,
    ContractStart: sponsor.contractStart,
    ContractEnd: sponsor.contractEnd,
    ContactEmail: sponsor.contactEmail,
    Lang: sponsor.lang,
    LeadEmails: sponsor.leadEmails,
    WebhookUrl: sponsor.webhookUrl,
    WebhookSecret: sponsor.webhookSecret,
    MonthlyFee: sponsor.monthlyFee,
    Currency: sponsor.currency,
  }
}

export async function insertSponsor(db: Db, sponsor: Sponsor): Promise<void> {
  await db
    .insertInto('FounderFileSponsor')
    .values({ Id: sponsor.id, LogoUrl: sponsor.logoUrl, ...toRow(sponsor) })
    .execute()
}

export async function updateSponsor(db: Db, sponsor: Sponsor): Promise<void> {
  await db.updateTable('FounderFileSponsor').set(toRow(sponsor)).where('Id', '=', sponsor.id).execute()
}

export async function updateSponsorLogo(db: Db, id: string, logoUrl: string | null): Promise<void> {
  await db.updateTable('FounderFileSponsor').set({ LogoUrl: logoUrl }).where('Id', '=', id).execute()
}

/** Reads a sponsor, and keeps others from changing it until the transaction ends. */
export async function lockSponsor(trx: Db, sponsorId: string): Promise<Sponsor | null> {
  const id = parseId(sponsorId)
  if (!id) return null
  await trx
    .updateTable('FounderFileSponsor')
    .set((eb) => ({ Tier: eb.ref('Tier') }))
    .where('Id', '=', id)
    .$call(locking)
    .execute()
  return findSponsor(trx, id)
}
