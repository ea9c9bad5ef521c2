import type { ShownStatement } from '../../actions/sponsors/read-statement.ts'
import type { ClosedMonth } from '../../db/sponsors/statements.ts'
import { groupBy } from '../../domain/group-by.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import { brandIn } from '../../domain/site/brand.ts'
import type { SiteSettings } from '../../domain/site/settings.ts'
import { inMajorUnits } from '../../domain/sponsors/billing.ts'
import { minorDigits } from '../../domain/sponsors/money.ts'
import { type Month, monthOf, startOfMonth } from '../../domain/sponsors/month.ts'
import { sponsorName } from '../../domain/sponsors/sponsor.ts'
import type { StatementLine } from '../../domain/sponsors/statement.ts'
import type { Instant } from '../../domain/time.ts'
import { formatDate, formatFileNumber, formatMoney, formatNumber, locales } from '../../i18n/format.ts'
import { layoutWording } from '../../i18n/site/layout.ts'
import { statementWording } from '../../i18n/sponsors/statement.ts'
import { renderView } from '../../services/views.ts'
import type { Csv } from '../admin/csv.ts'

// The control panel and the sponsor's private page show the same statement.

const formats = perLang((lang) => ({
  month: new Intl.DateTimeFormat(locales[lang], { month: 'long', year: 'numeric', timeZone: 'UTC' }),
  day: new Intl.DateTimeFormat(locales[lang], { day: 'numeric', month: 'short', timeZone: 'UTC' }),
}))

export const monthName = (lang: Lang, month: Month): string =>
  formats[lang].month.format(new Date(startOfMonth(month)))

export const dayName = (lang: Lang, day: string): string => formats[lang].day.format(new Date(day))

export const moneyText = (lang: Lang, amount: number, currency: string): string =>
  formatMoney(lang, inMajorUnits(amount, currency), currency)

export interface ListedMonth {
  month: Month
  name: string
  total: string
}

/** This month, and then the earlier ones in which something happened. */
export function monthList(lang: Lang, closed: ClosedMonth[], now: Instant): ListedMonth[] {
  const earlier = closed
    .filter(({ month, isEmpty }) => month < monthOf(now) && !isEmpty)
    .map(({ month, total, currency }) => ({ month, total: moneyText(lang, total, currency) }))
  const months = [{ month: monthOf(now), total: statementWording[lang].inProgress }, ...earlier]
  return months.map((each) => ({ ...each, name: monthName(lang, each.month) }))
}

function labelOf(lang: Lang, { kind, reason }: StatementLine): string {
  const t = statementWording[lang]
  if (kind === 'rounding') return t.rounding
  const labels: Record<string, string> = { fee: t.fees, charge: t.charges, credit: t.credits }[kind]
  return labels[reason] ?? reason
}

/** `tools` is the HTML of the links and buttons beside the heading. */
export function statementHtml(
  lang: Lang,
  statement: ShownStatement,
  site: SiteSettings,
  tools: string,
): string {
  const t = statementWording[lang]
  const { name, addressLines, privacyEmail } = brandIn(site, lang)
  const { siteName, privacyContact } = layoutWording[lang]
  const money = (amount: number): string => moneyText(lang, amount, statement.currency)
  // The column's heading names the currency, whose Arabic name would wrap in every row on a phone.
  const digits = new Intl.NumberFormat(locales[lang], {
    minimumFractionDigits: minorDigits(statement.currency),
  })
  const figure = (amount: number): string => digits.format(inMajorUnits(amount, statement.currency))
  const linesOf = groupBy(statement.lines, (line) => line.fileId)
  const rowsOf = (fileId: string | null): Views['sponsors/statement']['groups'][number]['rows'] =>
    (linesOf.get(fileId) ?? []).map((line) => ({
      label: labelOf(lang, line),
      date: line.date ? dayName(lang, line.date) : '',
      days: line.date ? formatNumber(lang, line.days) : '',
      amount: figure(line.amount),
    }))
  const groups = statement.files.map(({ id, fileNumber, titles }) => ({
    file: { number: formatFileNumber(lang, fileNumber), title: titles[lang] },
    rows: rowsOf(id),
  }))
  return renderView('sponsors/statement', {
    t,
    tools,
    title: t.title(monthName(lang, statement.month)),
    name: sponsorName(statement, lang),
    contract: `${formatDate(lang, statement.contractStart)} – ${formatDate(lang, statement.contractEnd)}`,
    state: statement.isFinal ? t.final : t.provisional,
    fee: money(statement.monthlyFee),
    files: formatNumber(lang, statement.files.length),
    days: formatNumber(lang, statement.days),
    people: formatNumber(lang, statement.people),
    total: money(statement.total),
    sum: figure(statement.total),
    currency: statement.currency,
    groups: linesOf.has(null) ? [...groups, { file: null, rows: rowsOf(null) }] : groups,
    rule: t.rule(statement.daysInMonth),
    issuer: [name ?? siteName, ...addressLines],
    contact: privacyEmail ? { label: privacyContact, email: privacyEmail } : null,
  })
}

/** One row for each line and no row for the total, so that a spreadsheet's sum of `amount` is the total. */
export function statementCsv(lang: Lang, statement: ShownStatement): Csv {
  const { month, name, daysInMonth, currency, people, isFinal } = statement
  const titles = new Map(statement.files.map((file) => [file.fileNumber, file.titles[lang]]))
  const rows = statement.lines.map(({ fileNumber, kind, reason, date, days, amount }) => [
    ...[month, name, fileNumber, titles.get(fileNumber ?? 0) ?? null, kind, reason, date, days, daysInMonth],
    ...[
      inMajorUnits(statement.monthlyFee, currency),
      currency,
      inMajorUnits(amount, currency),
      people,
      isFinal,
    ],
  ])
  return {
    fileName: `statement_${month}.csv`,
    header: [
      ...['month', 'sponsorName', 'fileNumber', 'fileTitle', 'kind', 'reason', 'date', 'days', 'daysInMonth'],
      ...['monthlyFee', 'currency', 'amount', 'peopleInMonth', 'isFinal'],
    ],
    batches: [rows],
  }
}
