import { type Lang, perLang } from '../domain/lang.ts'
import { day, hour, type Instant, minute } from '../domain/time.ts'

// Arabic uses Latin digits, like the file numbers and the counters beside them.
export const locales: Record<Lang, string> = { en: 'en-GB', ar: 'ar-u-nu-latn', fr: 'fr' }

const numbers = perLang((lang) => new Intl.NumberFormat(locales[lang], { maximumFractionDigits: 1 }))
const plurals = perLang((lang) => new Intl.PluralRules(locales[lang]))
const dateFormats = new Map<string, Intl.DateTimeFormat>()

function dateFormat(lang: Lang, timeZone: string, withTime: boolean): Intl.DateTimeFormat {
  const key = `${lang} ${timeZone} ${withTime}`
  const style: Intl.DateTimeFormatOptions = withTime
    ? { day: 'numeric', month: 'short', year: 'numeric', hour: '2-digit', minute: '2-digit' }
    : { dateStyle: 'long' }
  const format = dateFormats.get(key) ?? new Intl.DateTimeFormat(locales[lang], { ...style, timeZone })
  dateFormats.set(key, format)
  return format
}

export function formatNumber(lang: Lang, value: number): string {
  return numbers[lang].format(value)
}

const rememberedTexts = new Map<string, string>()

/** For the texts of a public page, because Intl is slow. `key` must name all that the text depends on. */
function remembered(key: string, format: () => string): string {
  const known = rememberedTexts.get(key)
  if (known !== undefined) return known
  if (rememberedTexts.size >= 2000) rememberedTexts.clear()
  const text = format()
  rememberedTexts.set(key, text)
  return text
}

export function formatDate(lang: Lang, instant: Instant, timeZone = 'UTC'): string {
  return remembered(`date ${lang} ${timeZone} ${instant}`, () =>
    dateFormat(lang, timeZone, false).format(new Date(instant)),
  )
}

/** Keeps the Arabic for a.m. or p.m. on the line of its digits. */
const unbroken = (time: string): string => time.replace(/(:\d\d) /, '$1\u00a0')

export function formatDateTime(lang: Lang, instant: Instant, timeZone = 'UTC'): string {
  return unbroken(dateFormat(lang, timeZone, true).format(new Date(instant)))
}

const utcClocks = perLang(
  (lang) => new Intl.DateTimeFormat(locales[lang], { hour: '2-digit', minute: '2-digit', timeZone: 'UTC' }),
)

/** The time of day, in UTC. */
export function formatTime(lang: Lang, instant: Instant): string {
  return unbroken(utcClocks[lang].format(new Date(instant)))
}

const justNow: Record<Lang, string> = { en: 'just now', ar: 'قبل لحظات', fr: 'à l’instant' }
const relatives = perLang((lang) => new Intl.RelativeTimeFormat(locales[lang], { numeric: 'auto' }))

/** "3 hours ago" or "in 12 days". */
export function formatRelative(lang: Lang, instant: Instant, now: Instant): string {
  const span = Date.parse(instant) - Date.parse(now)
  const format = relatives[lang]
  if (Math.abs(span) >= day) return format.format(Math.trunc(span / day), 'day')
  if (Math.abs(span) >= hour) return format.format(Math.trunc(span / hour), 'hour')
  return Math.abs(span) >= minute ? format.format(Math.trunc(span / minute), 'minute') : justNow[lang]
}

export type PluralForms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string }

/** Picks the form for `count`, and puts the number where the form has `#`. */
export function plural(lang: Lang, count: number, forms: PluralForms): string {
  return (forms[plurals[lang].select(count)] ?? forms.other).replace('#', formatNumber(lang, count))
}

const sizeUnits: Record<Lang, { kB: string; MB: string; GB: string }> = {
  en: { kB: 'KB', MB: 'MB', GB: 'GB' },
  ar: { kB: 'ك.ب', MB: 'م.ب', GB: 'غ.ب' },
  fr: { kB: 'Ko', MB: 'Mo', GB: 'Go' },
}

/** A MB is 1,000,000 bytes. */
export function formatSize(lang: Lang, bytes: number): string {
  if (bytes >= 1_000_000_000) return `${formatNumber(lang, bytes / 1_000_000_000)} ${sizeUnits[lang].GB}`
  const kilobytes = Math.max(1, Math.round(bytes / 1000))
  return kilobytes < 1000
    ? `${formatNumber(lang, kilobytes)} ${sizeUnits[lang].kB}`
    : `${formatNumber(lang, bytes / 1_000_000)} ${sizeUnits[lang].MB}`
}

const threeDigits = perLang(
  (lang) =>
    new Intl.NumberFormat(locales[lang], {
      minimumSignificantDigits: 3,
      maximumSignificantDigits: 3,
      roundingMode: 'trunc',
    }),
)

/** Windows counts 1,024 bytes to a KB, and cuts the number off after three digits. */
export function formatWindowsSize(lang: Lang, bytes: number): string {
  const isSmall = bytes < 1000 * 1024
  return `${threeDigits[lang].format(bytes / (isSmall ? 1024 : 1024 ** 2))} ${sizeUnits[lang][isSmall ? 'kB' : 'MB']}`
}

const pageForms: Record<Lang, PluralForms> = {
  en: { one: '# page', other: '# pages' },
  ar: { one: 'صفحة واحدة', two: 'صفحتان', few: '# صفحات', other: '# صفحة' },
  fr: { one: '# page', other: '# pages' },
}

/** "3.7 MB · 24 pages". */
export function formatPdfFacts(lang: Lang, pdf: { sizeBytes: number; pageCount: number | null }): string {
  return remembered(
    `pdf ${lang} ${pdf.sizeBytes} ${pdf.pageCount}`,
    () => `${formatSize(lang, pdf.sizeBytes)} · ${plural(lang, pdf.pageCount ?? 0, pageForms[lang])}`,
  )
}

const fileWord: Record<Lang, string> = { en: 'File #', ar: 'الملف رقم ', fr: 'Dossier n° ' }

/** "File #04". */
export function formatFileNumber(lang: Lang, fileNumber: number): string {
  return `${fileWord[lang]}${String(fileNumber).padStart(2, '0')}`
}

export function formatList(lang: Lang, items: string[]): string {
  return new Intl.ListFormat(locales[lang]).format(items)
}

export function formatMoney(lang: Lang, amount: number, currency: string): string {
  // In right-to-left text, a symbol such as "US$" is drawn as "$US".
  const currencyDisplay = lang === 'ar' ? 'name' : 'symbol'
  return new Intl.NumberFormat(locales[lang], { style: 'currency', currency, currencyDisplay }).format(amount)
}

const fileForms: Record<Lang, PluralForms> = {
  en: { one: '# file', other: '# files' },
  ar: { zero: 'لا ملفات', one: 'ملف واحد', two: 'ملفان', few: '# ملفات', many: '# ملفًا', other: '# ملف' },
  fr: { one: '# dossier', other: '# dossiers' },
}

export function formatFileCount(lang: Lang, count: number): string {
  return plural(lang, count, fileForms[lang])
}
