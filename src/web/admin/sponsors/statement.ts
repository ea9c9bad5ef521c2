import { Hono } from 'hono'
import { closeMonths } from '../../../actions/sponsors/close-months.ts'
import { readStatement } from '../../../actions/sponsors/read-statement.ts'
import { findSponsor } from '../../../db/sponsors/sponsors.ts'
import { orNotFound } from '../../../domain/refusal.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { layoutWording } from '../../../i18n/site/layout.ts'
import { statementWording } from '../../../i18n/sponsors/statement.ts'
import type { AdminEnv } from '../../env.ts'
import { monthList, monthName, statementCsv, statementHtml } from '../../sponsors/statement-view.ts'
import { needs } from '../accounts/sign-in/guard.ts'
import { csvResponse } from '../csv.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'

export const statementRoutes = new Hono<AdminEnv>()
  .get('/:id/statement', needs('sponsors.manage'), async (c) => {
    const { app, lang } = c.var
    const t = statementWording[lang]
    const sponsor = orNotFound(await findSponsor(app.db, c.req.param('id')))
    const statement = await readStatement(app, sponsor, c.req.query('month'))
    const { month } = statement
    const sponsorUrl = `/admin/sponsors/${sponsor.id}`

    async function body(): Promise<string> {
      const now = app.clock.now()
      const listed = monthList(lang, await closeMonths(app.db, sponsor.id, now), now)
      const months = [...new Set([month, ...listed.map((each) => each.month)])].sort().reverse()
      const tools = adminView(c, 'sponsors/statement-tools', {
        t,
        sponsorUrl,
        month,
        months: months.map((value) => ({ value, label: monthName(lang, value) })),
      })
      const sheet = statementHtml(lang, statement, await app.site.current(), tools)
      return adminView(c, 'sponsors/statement', {
        sponsorUrl,
        name: sponsorName(sponsor, lang),
        issuer: layoutWording[lang].siteName,
        sheet,
      })
    }
    const title = `${t.title(monthName(lang, month))} · ${sponsorName(statement, lang)}`
    return showPage(c, { title, section: 'sponsors', json: statement, body })
  })
  .get('/:id/statement.csv', needs('sponsors.manage'), async (c) => {
    const { app, lang } = c.var
    const sponsor = orNotFound(await findSponsor(app.db, c.req.param('id')))
    return csvResponse(c, statementCsv(lang, await readStatement(app, sponsor, c.req.query('month'))))
  })
