import { Hono } from 'hono'
import { closeMonths } from '../../../actions/sponsors/close-months.ts'
import type { Db } from '../../../db/database.ts'
import { billingLines, countBillingLines } from '../../../db/sponsors/billing.ts'
import { listSponsors } from '../../../db/sponsors/sponsors.ts'
import { amountOwed } from '../../../domain/sponsors/billing.ts'
import { addMonths, type Month, monthOf } from '../../../domain/sponsors/month.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { formatMoney } from '../../../i18n/format.ts'
import { billingWording } from '../../../i18n/sponsors/billing.ts'
import { statementWording } from '../../../i18n/sponsors/statement.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { pagingOf } from '../../paging.ts'
import { moneyText, monthName } from '../../sponsors/statement-view.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import { type CsvCell, csvResponse } from '../csv.ts'
import { editPath } from '../paths.ts'
import { type AdminData, adminView } from '../render.ts'
import { showPage } from '../show-page.ts'
import { portalLinkRoutes } from './portal-link.ts'
import { statementRoutes } from './statement.ts'

const header = [
  'createdAt',
  'sponsorId',
  'sponsorName',
  'fileNumber',
  'slug',
  'kind',
  'days',
  'daysInMonth',
  'currency',
] as const

const statementPath = (sponsorId: string, month: Month): string =>
  `/admin/sponsors/${sponsorId}/statement?month=${month}`

async function* csvBatches(db: Db): AsyncGenerator<CsvCell[][]> {
  const limit = 1000
  for (let lines = await billingLines(db, { limit }); lines.length > 0; ) {
    yield lines.map((line) => [...header.map((name) => line[name]), amountOwed(line)])
    lines = await billingLines(db, { limit, beforeId: lines.at(-1)?.id })
  }
}

/** What each sponsor owes for last month, with the way to that statement and this month's. */
async function statementLinks(c: AdminContext): Promise<AdminData<'sponsors/billing'>['statements']> {
  const { app, lang } = c.var
  const now = app.clock.now()
  const [thisMonth, lastMonth] = [monthOf(now), addMonths(monthOf(now), -1)]
  const rows = []
  for (const sponsor of await listSponsors(app.db)) {
    const last = (await closeMonths(app.db, sponsor.id, now)).find(({ month }) => month === lastMonth)
    const covers = (month: Month): boolean =>
      monthOf(sponsor.contractStart) <= month && month <= monthOf(sponsor.contractEnd)
    // A closed month keeps its statement when the contract's dates are changed later.
    const hasLast = covers(lastMonth) || (last !== undefined && !last.isEmpty)
    rows.push({
      name: sponsorName(sponsor, lang),
      total: moneyText(lang, last?.total ?? 0, last?.currency ?? sponsor.currency),
      lastUrl: hasLast && statementPath(sponsor.id, lastMonth),
      thisUrl: covers(thisMonth) && statementPath(sponsor.id, thisMonth),
    })
  }
  return {
    t: statementWording[lang],
    lastMonth: monthName(lang, lastMonth),
    thisMonth: monthName(lang, thisMonth),
    rows,
  }
}

export const billingRoutes = new Hono<AdminEnv>()
  .route('/sponsors', statementRoutes)
  .route('/sponsors', portalLinkRoutes)
  .get('/billing', needs('sponsors.manage'), async (c) => {
    const { app, lang } = c.var
    const { page, pageSize, offset } = pagingOf(c)
    const items = await billingLines(app.db, { limit: pageSize, offset })
    const total = await countBillingLines(app.db)
    const t = billingWording[lang]
    const body = async (): Promise<string> =>
      adminView(c, 'sponsors/billing', {
        t,
        statements: await statementLinks(c),
        lines: items.map((line) => ({
          ...line,
          sponsor: lang === 'ar' ? line.sponsorNameAr : line.sponsorName,
          statementUrl: statementPath(line.sponsorId, monthOf(line.createdAt)),
          fileUrl: editPath({ id: line.fileId }),
          tone: line.kind === 'credit' ? 'info' : 'success',
          money: formatMoney(lang, amountOwed(line), line.currency),
        })),
        paging: { page, pageSize, total, url: c.req.url },
      })
    return showPage(c, { title: t.title, section: 'billing', json: { items, total }, body })
  })
  .get('/billing.csv', needs('sponsors.manage'), (c) =>
    csvResponse(c, {
      fileName: 'billing.csv',
      header: [...header, 'amount'],
      batches: csvBatches(c.var.app.db),
    }),
  )
