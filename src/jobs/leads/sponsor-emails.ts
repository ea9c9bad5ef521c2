import { approvedTitle } from '../../actions/leads/approved-title.ts'
import type { Db } from '../../db/database.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Recall } from '../../domain/outbox/jobs.ts'
import { isolate } from '../../i18n/bidi.ts'
import { formatFileNumber } from '../../i18n/format.ts'
import { sponsorLeadWording } from '../../i18n/leads/sponsor-email.ts'
import { countryName, leadRoleNames } from '../../i18n/leads/terms.ts'
import type { MailContent } from '../../services/mail/compose.ts'
import type { Outgoing } from './outgoing-lead.ts'

export type SponsorEmail = Omit<MailContent, 'id' | 'to' | 'lang'>

export async function handoffEmail(db: Db, lang: Lang, { lead, file }: Outgoing): Promise<SponsorEmail> {
  const { handoff: t, labels, duties } = sponsorLeadWording[lang]
  const title = await approvedTitle(db, file, lang)
  return {
    subject: t.subject(title),
    heading: t.heading,
    paragraphs: [t.text],
    facts: [
      { label: labels.email, value: lead.email },
      { label: labels.role, value: leadRoleNames[lang][lead.role] },
      { label: labels.country, value: `${countryName(lang, lead.country)} (${lead.country})` },
      { label: labels.file, value: `${title} (${formatFileNumber(lang, file.fileNumber)})` },
      { label: labels.id, value: lead.id },
    ],
    notes: duties,
  }
}

export async function digestEmail(db: Db, lang: Lang, leads: Outgoing[]): Promise<SponsorEmail> {
  const { digest: t, duties } = sponsorLeadWording[lang]
  const titles = new Map<string, string>()
  const facts = []
  for (const { lead, file } of leads) {
    const label = titles.get(file.id) ?? (await approvedTitle(db, file, lang))
    titles.set(file.id, label)
    const about = [leadRoleNames[lang][lead.role], countryName(lang, lead.country)].map(isolate)
    facts.push({ label, value: [lead.email, ...about, lead.id].join(' · ') })
  }
  return { subject: t.subject(leads.length), heading: t.heading, paragraphs: [t.text], facts, notes: duties }
}

export function noticeEmail(lang: Lang, about: Recall, leadId: string): SponsorEmail {
  const { labels, [about]: t } = sponsorLeadWording[lang]
  return {
    subject: t.subject,
    heading: t.subject,
    paragraphs: [t.text],
    facts: [{ label: labels.id, value: leadId }],
  }
}
