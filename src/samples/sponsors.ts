import { randomUUID } from 'node:crypto'
import type { App } from '../actions/app.ts'
import { writeAudit } from '../actions/audit/write-audit.ts'
import { insertInBulk } from '../db/query/insert-in-bulk.ts'
import { day, endOfDay, plus, startOfDay } from '../domain/time.ts'
import { sampleWording } from './wording.ts'

const sponsors = [
  {
    names: { Name: 'Example Ventures', Name_Ar: 'مثال للاستثمار' },
    terms: { Tier: 'platinum', MonthlyFee: 250_000, Currency: 'USD' },
    domain: 'ventures.example.com',
    en: 'A fictional fund that backs founders from their first round.',
    ar: 'صندوق خيالي يدعم المؤسسين منذ جولتهم الأولى.',
    fr: 'Un fonds fictif qui accompagne les fondateurs dès leur première levée.',
  },
  {
    names: { Name: 'Specimen Bank', Name_Ar: 'بنك النموذج' },
    terms: { Tier: 'gold', MonthlyFee: 120_000, Currency: 'EUR' },
    domain: 'bank.example.org',
    en: 'A fictional bank with accounts and cards for young companies.',
    ar: 'بنك خيالي يقدّم الحسابات والبطاقات للشركات الناشئة.',
    fr: 'Une banque fictive, avec des comptes et des cartes pour les jeunes entreprises.',
  },
  {
    names: { Name: 'Placeholder Legal', Name_Ar: 'المكتب الافتراضي للمحاماة' },
    terms: { Tier: 'silver', MonthlyFee: 60_000, Currency: 'USD' },
    domain: 'legal.example.net',
    en: 'A fictional law firm that advises start-ups in three languages.',
    ar: 'مكتب محاماة خيالي يقدّم المشورة للشركات الناشئة بثلاث لغات.',
    fr: 'Un cabinet d’avocats fictif qui conseille les jeunes pousses en trois langues.',
  },
] as const

type PerSponsor<T> = [ventures: T, bank: T, legal: T]

/** Adds the three sponsors, with contracts that began a year ago. Gives each sponsored guide's sponsor, by slug. */
export async function addSampleSponsors(
  app: App,
  daysLeft: PerSponsor<number>,
): Promise<Record<string, string>> {
  const now = app.clock.now()
  const ids: PerSponsor<string> = [randomUUID(), randomUUID(), randomUUID()]
  const rows = ([0, 1, 2] as const).map((index) => {
    const { names, terms, domain, en, ar, fr } = sponsors[index]
    return {
      Id: ids[index],
      ...names,
      ...terms,
      WebsiteUrl: `https://${domain}/`,
      Lang: 'en' as const,
      LeadEmails: 'each' as const,
      ContactEmail: `partnerships@${domain}`,
      ShortDescription: `${en} ${sampleWording.en.notice}`,
      ShortDescription_Ar: `${ar} ${sampleWording.ar.notice}`,
      ShortDescription_Fr: `${fr} ${sampleWording.fr.notice}`,
      ContractStart: startOfDay(plus(now, -365 * day)),
      ContractEnd: endOfDay(plus(now, daysLeft[index] * day)),
    }
  })
  await insertInBulk(app.db, 'FounderFileSponsor', rows)
  for (const { Id: id, Name: name } of rows)
    await writeAudit(app, app.db, null, { kind: 'sponsor', id, name }, { eventType: 'created' })
  const [ventures, bank, legal] = ids
  return {
    'raising-your-first-round': ventures,
    'cash-runway-and-the-thirteen-week-plan': bank,
    'the-co-founder-agreement': legal,
  }
}
