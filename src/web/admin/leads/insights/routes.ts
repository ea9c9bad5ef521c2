import { Hono } from 'hono'
import { listSponsors } from '../../../../db/sponsors/sponsors.ts'
import { can, requirePermission } from '../../../../domain/accounts/admin.ts'
import { displayTitle } from '../../../../domain/files/file.ts'
import { lastDays, lastMonth } from '../../../../domain/leads/period.ts'
import { sponsorName } from '../../../../domain/sponsors/sponsor.ts'
import { dayOf } from '../../../../domain/time.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { editPath } from '../../paths.ts'
import { adminView } from '../../render.ts'
import { showPage } from '../../show-page.ts'
import { rankFiles, rankingView } from './by-file.ts'
import { funnelView, readFigures } from './funnel-view.ts'
import { sponsorReport } from './report.ts'
import { readScope, type Scope, searchOf } from './scope.ts'

const chartsPath = '/admin/insights'
const filesPath = '/admin/insights/files'

async function insightsView(c: AdminContext, scope: Scope, path: string, figures: string): Promise<string> {
  const { app, admin, lang } = c.var
  const t = insightsWording[lang]
  const { file, sponsorId } = scope
  const sponsors = (await listSponsors(app.db)).map((sponsor) => ({
    value: sponsor.id,
    label: sponsorName(sponsor, lang),
  }))
  const now = app.clock.now()
  const periods = [
    ...Object.entries(t.periods).map(([days, label]) => ({ label, ...lastDays(Number(days), now) })),
    { label: t.lastMonth, ...lastMonth(now) },
  ]
  return adminView(c, 'leads/insights/insights', {
    t,
    path,
    otherView:
      path === filesPath
        ? { label: t.charts, href: chartsPath + searchOf(scope) }
        : { label: t.byFile, href: filesPath + searchOf({ ...scope, fileId: null }) },
    file: file && {
      id: file.id,
      fileNumber: file.fileNumber,
      title: displayTitle(file, lang),
      href: editPath(file),
    },
    sponsorId,
    sponsors: [{ value: '', label: t.anySponsor }, ...sponsors],
    from: dayOf(scope.from),
    to: dayOf(scope.to),
    presets: periods.map(({ label, ...period }) => {
      const search = searchOf({ ...scope, ...period })
      return { label, href: path + search, isCurrent: search === searchOf(scope) }
    }),
    reportUrl:
      sponsorId && can(admin, 'leads.export') && `/admin/sponsors/${sponsorId}/report${searchOf(scope)}`,
    figures,
  })
}

export const insightRoutes = new Hono<AdminEnv>()
  .get('/insights', async (c) => {
    requirePermission(c.var.admin, 'leads.read')
    const scope = await readScope(c)
    const figures = await readFigures(c, scope)
    return showPage(c, {
      title: insightsWording[c.var.lang].title,
      section: 'insights',
      json: figures,
      body: () => insightsView(c, scope, chartsPath, funnelView(c, figures)),
    })
  })
  // A page of its own, since its cost grows with the period's leads and that of the charts does not.
  .get('/insights/files', async (c) => {
    requirePermission(c.var.admin, 'leads.read')
    const scope = await readScope(c)
    const ranking = await rankFiles(c, scope)
    return showPage(c, {
      title: insightsWording[c.var.lang].byFile,
      section: 'insights',
      json: { items: ranking.items, total: ranking.total },
      body: () => insightsView(c, scope, filesPath, rankingView(c, scope, ranking)),
    })
  })
  .get('/sponsors/:id/report', sponsorReport)
