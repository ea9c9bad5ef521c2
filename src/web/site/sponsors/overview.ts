import { closeMonths } from '../../../actions/sponsors/close-months.ts'
import { saveVisits } from '../../../actions/sponsors/count-visits.ts'
import { visitsPerDay } from '../../../db/sponsors/visits.ts'
import { groupBy } from '../../../domain/group-by.ts'
import type { Lang } from '../../../domain/lang.ts'
import { monthOf } from '../../../domain/sponsors/month.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { type Counts, sumOf } from '../../../domain/sponsors/visits.ts'
import { day, dayOf, type Instant, plus } from '../../../domain/time.ts'
import { formatDate, formatNumber } from '../../../i18n/format.ts'
import { portalWording } from '../../../i18n/sponsors/portal.ts'
import { statementWording } from '../../../i18n/sponsors/statement.ts'
import { renderView } from '../../../services/views.ts'
import { dayName, monthList, monthName } from '../../sponsors/statement-view.ts'
import { filesView } from './files.ts'
import { peopleView } from './people.ts'
import { type PortalContext, portalPage, portalUrl } from './portal.ts'

const daysShown = 30

function visitsView(
  lang: Lang,
  perDay: (Counts & { day: string })[],
  now: Instant,
): Views['site/sponsors/visits']['visits'] {
  const inWords = ({ views, downloads }: Counts): Record<keyof Counts, string> => ({
    views: formatNumber(lang, views),
    downloads: formatNumber(lang, downloads),
  })
  const days = Array.from({ length: daysShown }, (_, place) => {
    const date = dayOf(plus(now, (place + 1 - daysShown) * day))
    return perDay.findLast((each) => each.day === date) ?? { day: date, views: 0, downloads: 0 }
  })
  const top = Math.max(1, ...days.flatMap(({ views, downloads }) => [views, downloads]))
  const height = (count: number): number => Math.round((count / top) * 1000) / 10
  const months = [...groupBy(perDay, (each) => monthOf(each.day))].reverse()
  return {
    recent: inWords(sumOf(days)),
    total: inWords(sumOf(perDay)),
    top: formatNumber(lang, top),
    days: days.map((each) => ({
      label: dayName(lang, each.day),
      ...inWords(each),
      heights: { views: height(each.views), downloads: height(each.downloads) },
    })),
    months: months.map(([month, counts]) => ({ label: monthName(lang, month), ...inWords(sumOf(counts)) })),
  }
}

/** Always a page. People's addresses leave as data only through the export, which is audited. */
export async function showOverview(c: PortalContext): Promise<Response> {
  const { app, lang, sponsor } = c.var
  const now = app.clock.now()
  const name = sponsorName(sponsor, lang)
  await saveVisits(app)
  const months = monthList(lang, await closeMonths(app.db, sponsor.id, now), now)
  const body = renderView('site/sponsors/overview', {
    t: portalWording[lang],
    name,
    contract: `${statementWording[lang].contract} · ${formatDate(lang, sponsor.contractStart)} – ${formatDate(lang, sponsor.contractEnd)}`,
    visits: visitsView(lang, await visitsPerDay(app.db, sponsor.id), now),
    files: await filesView(c),
    people: await peopleView(c),
    statements: months.map((each) => ({ ...each, href: portalUrl(c, '/statement', { month: each.month }) })),
  })
  return c.html(portalPage(c, name, body, '', { files: c.req.query('files'), people: c.req.query('people') }))
}
