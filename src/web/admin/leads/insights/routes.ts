import { Hono } from 'hono'
import { listSponsors } from '../../../../db/sponsors/sponsors.ts'
import { can, requirePermission } from '../../../../domain/accounts/admin.ts'
import { displayTitle } from '../../../../domain/files/file.ts'
import { lastDays } from '../../../../domain/leads/period.ts'
import { sponsorName } from '../../../../domain/sponsors/sponsor.ts'
import { dayOf } from '../../../../domain/time.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import type { AdminContext, AdminEnv } from '../../../env.ts'
import { editPath } from '../../paths.ts'
import { adminView } from '../../render.ts'
import { showPage } from '../../show-page.ts'
import { type Figures, funnelView, readFigures } from './funnel-view.ts'
import { sponsorReport } from './report.ts'
import { readScope, type Scope, searchOf } from './scope.ts'

async function insightsView(c: AdminContext, scope: Scope, figures: Figures): Promise<string> {
  const { app, admin, lang } = c.var
  const t = insightsWording[lang]
  const { file, sponsorId } = scope
  const sponsors = (await listSponsors(app.db)).map((sponsor) => ({
    value: sponsor.id,
    label: sponsorName(sponsor, lang),
  }))
  return adminView(c, 'leads/insights/insights', {
    t,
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
    presets: Object.entries(t.periods).map(([days, label]) => {
      const search = searchOf({ ...scope, ...lastDays(Number(days), app.clock.now()) })
      return { label, href: `/admin/insights${search}`, isCurrent: search === searchOf(scope) }
    }),
    reportUrl:
      sponsorId && can(admin, 'leads.export') && `/admin/sponsors/${sponsorId}/report${searchOf(scope)}`,
    funnel: funnelView(c, figures),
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
      body: () => insightsView(c, scope, figures),
    })
  })
  .get('/sponsors/:id/report', sponsorReport)
