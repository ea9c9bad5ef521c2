import { type Lang, perLang } from '../../../../domain/lang.ts'
import type { Trait } from '../../../../domain/leads/funnel.ts'
import { noSource } from '../../../../domain/leads/lead-filter.ts'
import type { Bucket } from '../../../../domain/leads/period.ts'
import { languageNames } from '../../../../i18n/admin/common.ts'
import { locales } from '../../../../i18n/format.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import { countryName, leadRoleNames } from '../../../../i18n/leads/terms.ts'
import type { AdminContext } from '../../../env.ts'
import { adminView } from '../../render.ts'

export const formats = perLang((lang) => ({
  day: new Intl.DateTimeFormat(locales[lang], { day: 'numeric', month: 'short', timeZone: 'UTC' }),
  month: new Intl.DateTimeFormat(locales[lang], { month: 'short', year: 'numeric', timeZone: 'UTC' }),
  percent: new Intl.NumberFormat(locales[lang], { style: 'percent' }),
}))

/** The first of 2, 4, 6, 8, 10, 20, 40… that holds `count`, so that the middle line is a whole number too. */
function axisTop(count: number): number {
  const step = 2 * 10 ** Math.max(0, Math.ceil(Math.log10(count)) - 1)
  return Math.max(1, Math.ceil(count / step)) * step
}

export function timeChart(c: AdminContext, series: Bucket[]): string {
  const { lang } = c.var
  const top = axisTop(Math.max(1, ...series.map(({ count }) => count)))
  const columns = series.map(({ key, count }, place) => ({
    label: formats[lang][key.length > 7 ? 'day' : 'month'].format(new Date(key)),
    count,
    x: place * 10 + 1.5,
    height: Math.round((count / top) * 1000) / 10,
  }))
  const marked = new Set([0, Math.floor((columns.length - 1) / 2), columns.length - 1])
  return adminView(c, 'leads/insights/time-chart', {
    t: insightsWording[lang],
    columns,
    width: columns.length * 10,
    levels: [top, top / 2, 0],
    marks: columns.filter((_, place) => marked.has(place)),
  })
}

const mostBars = 8

/** The empty key stands for all that have no bar of their own. */
function labelOf(lang: Lang, trait: Trait, key: string): string {
  const t = insightsWording[lang]
  if (trait === 'country') return key ? countryName(lang, key) : t.otherCountries
  if (trait === 'source') return key === noSource ? t.noSource : key || t.otherSources
  if (trait === 'campaign') return key || t.otherCampaigns
  const names: Record<string, string> = {
    language: languageNames[lang],
    role: leadRoleNames[lang],
    consent: t.consents,
  }[trait]
  return names[key] ?? key
}

const sum = (buckets: Bucket[]): number => buckets.reduce((total, { count }) => total + count, 0)

export function shareChart(c: AdminContext, trait: Trait, buckets: Bucket[], total: number): string {
  const { lang } = c.var
  const rest = buckets.slice(mostBars)
  const shown = rest.length > 1 ? [...buckets.slice(0, mostBars), { key: '', count: sum(rest) }] : buckets
  const largest = Math.max(...shown.map(({ count }) => count))
  return adminView(c, 'leads/insights/share-chart', {
    t: insightsWording[lang],
    trait,
    bars: shown.map(({ key, count }) => ({
      label: labelOf(lang, trait, key),
      count,
      share: formats[lang].percent.format(count / total),
      width: Math.round((count / largest) * 1000) / 10,
    })),
  })
}
