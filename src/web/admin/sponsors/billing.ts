import { Hono } from 'hono'
import type { Db } from '../../../db/database.ts'
import { billingLines, countBillingLines } from '../../../db/sponsors/billing.ts'
import { amountOwed } from '../../../domain/sponsors/billing.ts'
import { formatMoney } from '../../../i18n/format.ts'
import { billingWording } from '../../../i18n/sponsors/billing.ts'
import type { AdminEnv } from '../../env.ts'
import { pagingOf } from '../../paging.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import { type CsvCell, csvResponse } from '../csv.ts'
import { editPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'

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

async function* csvBatches(db: Db): AsyncGenerator<CsvCell[][]> {
  const limit = 1000
  for (let lines = await billingLines(db, { limit }); lines.length > 0; ) {
    yield lines.map((line) => [...header.map((name) => line[name]), amountOwed(line)])
    lines = await billingLines(db, { limit, beforeId: lines.at(-1)?.id })
  }
}

export const billingRoutes = new Hono<AdminEnv>()
  .get('/billing', needs('sponsors.manage'), async (c) => {
    const { app, lang } = c.var
    const { page, pageSize, offset } = pagingOf(c)
    const items = await billingLines(app.db, { limit: pageSize, offset })
    const total = await countBillingLines(app.db)
    const t = billingWording[lang]
    const body = (): string =>
      adminView(c, 'sponsors/billing', {
        t,
        lines: items.map((line) => ({
          ...line,
          sponsor: lang === 'ar' ? line.sponsorNameAr : line.sponsorName,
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
