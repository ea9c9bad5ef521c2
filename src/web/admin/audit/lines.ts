import type { AdminLogRecord, ExportDetails, SubjectKind } from '../../../domain/audit/admin-log.ts'
import type { Lang } from '../../../domain/lang.ts'
import { accountFields } from '../../../i18n/accounts/fields.ts'
import { tokenFields } from '../../../i18n/accounts/tokens.ts'
import { common, languageNames, roleNames } from '../../../i18n/admin/common.ts'
import { auditWording } from '../../../i18n/audit/audit.ts'
import { isolate } from '../../../i18n/bidi.ts'
import { mailLayoutWording } from '../../../i18n/email-layout.ts'
import { formatDate, formatNumber } from '../../../i18n/format.ts'
import { leadsScreenWording } from '../../../i18n/leads/leads-screen.ts'
import { siteFields } from '../../../i18n/site/settings.ts'
import { sponsorFields } from '../../../i18n/sponsors/fields.ts'
import { sponsorWording } from '../../../i18n/sponsors/sponsors.ts'
import { termFields } from '../../../i18n/taxonomy/taxonomy.ts'

/** One audit row, in words. */
export interface Line {
  eventType: string
  field: string | null
  label: string
  values: { tag: 'del' | 'ins' | 'span'; text: string }[]
}

type Words = Record<string, string>

const fieldLabels: Partial<Record<SubjectKind, Record<Lang, Words>>> = {
  sponsor: sponsorFields,
  category: termFields,
  topic: termFields,
  account: accountFields,
  token: tokenFields,
  site: siteFields,
}

/** Their values would tell a reader nothing. */
const unshownFields = ['logo', 'logoUrl', 'webhookSecret']

function inWords(lang: Lang, field: string, value: string): string {
  const { tiers, leadEmails } = sponsorWording[lang]
  const { states, purposes, noSource } = leadsScreenWording[lang]
  const choices: Record<string, Words> = {
    consent: states,
    purpose: purposes,
    source: { '-': noSource },
    tier: tiers,
    leadEmails,
    role: roleNames[lang],
    lang: languageNames[lang],
    isActive: { true: common[lang].yes, false: common[lang].no },
  }
  const isWholeDay = field.startsWith('contract') && /T(00:00:00\.000|23:59:59\.999)Z$/.test(value)
  if (isWholeDay || ['from', 'to', 'expiresAt'].includes(field)) return formatDate(lang, value)
  const words = choices[field] ?? {}
  return (Object.hasOwn(words, value) && words[value]) || value
}

function changeOf(
  lang: Lang,
  { subject, fromValue, toValue }: AdminLogRecord,
  field: string,
): Pick<Line, 'label' | 'values'> {
  const t = auditWording[lang]
  const labels: Words = { ...t.fields, logoUrl: t.fields.logo, ...fieldLabels[subject]?.[lang] }
  const label = labels[field] ?? field
  if (unshownFields.includes(field)) {
    const verb = toValue ? (fromValue ? 'replaced' : 'set') : 'removed'
    return { label, values: [{ tag: 'span', text: t.unshown[verb] }] }
  }
  const marked = (tag: 'del' | 'ins', value: string | null): Line['values'] =>
    value === null ? [] : [{ tag, text: inWords(lang, field, value) }]
  return { label, values: [...marked('del', fromValue), ...marked('ins', toValue)] }
}

function exportFacts(lang: Lang, { count, searched, ...filters }: ExportDetails): string[] {
  const labels: Words = auditWording[lang].details
  const { colon } = mailLayoutWording[lang]
  const facts = Object.entries({
    count: formatNumber(lang, count),
    ...filters,
    searched: searched && common[lang].yes,
  })
  return facts.flatMap(([name, value]) =>
    value ? `${labels[name] ?? name}${colon} ${isolate(inWords(lang, name, value))}` : [],
  )
}

export function lineOf(lang: Lang, record: AdminLogRecord): Line {
  const { eventType, field, toValue, details } = record
  if (eventType === 'field-change') return { eventType, field, ...changeOf(lang, record, field ?? '') }
  const facts = [...(toValue ? [toValue] : []), ...(details ? exportFacts(lang, details) : [])]
  const values = facts.map((text) => ({ tag: 'span', text }) as const)
  return { eventType, field, label: auditWording[lang].events[eventType], values }
}
