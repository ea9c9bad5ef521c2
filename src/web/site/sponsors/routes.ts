import { Hono } from 'hono'
import { exportStatement } from '../../../actions/sponsors/portal-exports.ts'
import { readStatement } from '../../../actions/sponsors/read-statement.ts'
import { langs } from '../../../domain/lang.ts'
import { pathInLang, portalPath } from '../../../domain/site/paths.ts'
import { portalWording } from '../../../i18n/sponsors/portal.ts'
import { statementWording } from '../../../i18n/sponsors/statement.ts'
import { renderView } from '../../../services/views.ts'
import { csvResponse } from '../../admin/csv.ts'
import type { WebEnv } from '../../env.ts'
import { showsLeads } from '../../ledger-gate.ts'
import { respond } from '../../respond.ts'
import { monthName, statementCsv, statementHtml } from '../../sponsors/statement-view.ts'
import { showOverview } from './overview.ts'
import { peopleCsv } from './people.ts'
import { openPortal, type PortalContext, type PortalEnv, portalPage, portalUrl } from './portal.ts'
import { countView, viewCounterPath } from './visits.ts'

async function showStatement(c: PortalContext): Promise<Response> {
  const { app, lang, sponsor } = c.var
  const t = statementWording[lang]
  const statement = await readStatement(app, sponsor, c.req.query('month'))
  const { month } = statement
  const tools = renderView('site/sponsors/statement-tools', {
    back: { label: portalWording[lang].back, href: portalUrl(c, '') },
    csv: { label: t.export, href: portalUrl(c, '/statement.csv', { month }) },
  })
  const body = statementHtml(lang, statement, await app.site.current(), tools)
  const page = (): string => portalPage(c, t.title(monthName(lang, month)), body, '/statement', { month })
  return respond(c, { json: () => statement, fragment: () => body, page })
}

const portal = new Hono<PortalEnv>()
  .use('/:token/*', showsLeads, openPortal)
  .get('/:token', showOverview)
  .get('/:token/people.csv', peopleCsv)
  .get('/:token/statement', showStatement)
  .get('/:token/statement.csv', async (c) => {
    const { app, lang, sponsor } = c.var
    return csvResponse(c, statementCsv(lang, await exportStatement(app, sponsor, c.req.query('month'))))
  })

export const sponsorSiteRoutes = new Hono<WebEnv>().get(
  `${viewCounterPath}/:sponsorId/:fileId/:signature`,
  countView,
)

// An error page's language switch leads to the same path with a language's prefix.
for (const lang of langs) sponsorSiteRoutes.route(pathInLang(lang, portalPath), portal)
