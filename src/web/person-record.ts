import type { Context } from 'hono'
import type { Download, PersonRecord } from '../actions/leads/person-record.ts'
import type { Lang } from '../domain/lang.ts'
import type { Instant } from '../domain/time.ts'
import { formatDateTime } from '../i18n/format.ts'
import { personWording } from '../i18n/leads/person.ts'
import { countryName, leadRoleNames } from '../i18n/leads/terms.ts'
import { ownLanguageNames } from '../i18n/names.ts'
import { contentDisposition } from '../services/blobs/disposition.ts'
import { renderView } from '../services/views.ts'

// A person's own page and the control panel show the same record.

export function downloadDetails(lang: Lang, download: Download, timeZone: string | null): string {
  const t = personWording[lang]
  const time = (instant: Instant): string =>
    timeZone ? formatDateTime(lang, instant, timeZone) : `${formatDateTime(lang, instant)}\u00a0UTC`
  const { createdAt, deliveredAt, confirmedAt, withdrawnAt, source, utmMedium, utmCampaign } = download
  const facts = {
    downloaded: `${time(createdAt)} · ${ownLanguageNames[download.lang]}`,
    given: `${leadRoleNames[lang][download.role]} · ${countryName(lang, download.country)}`,
    source: [source, utmMedium, utmCampaign].filter(Boolean).join(' · '),
    emailed: deliveredAt && time(deliveredAt),
    confirmed: confirmedAt && time(confirmedAt),
    withdrawn: withdrawnAt && time(withdrawnAt),
  }
  return renderView('person-download', {
    t,
    download,
    facts: Object.entries(facts).flatMap(([name, value]) =>
      value ? { label: t.labels[name as keyof typeof facts], value } : [],
    ),
    recipients: download.recipients.map(({ name, sentAt }) => ({
      name,
      when: sentAt ? time(sentAt) : t.unanswered,
    })),
  })
}

export function copyOfRecord(c: Context, record: PersonRecord): Response {
  return c.body(JSON.stringify(record, null, 2), 200, {
    'Content-Type': 'application/json; charset=utf-8',
    'Content-Disposition': contentDisposition({ fileName: 'personal-data.json', disposition: 'attachment' }),
  })
}
