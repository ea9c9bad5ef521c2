import { dailyCounts } from '../../../../db/leads/catch-up.ts'
import { handedLeads } from '../../../../db/leads/handed-leads.ts'
import { requirePermission } from '../../../../domain/accounts/admin.ts'
import { orNotFound } from '../../../../domain/refusal.ts'
import { sponsorName } from '../../../../domain/sponsors/sponsor.ts'
import { formatDate } from '../../../../i18n/format.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import { countryName, leadRoleNames } from '../../../../i18n/leads/terms.ts'
import type { AdminContext } from '../../../env.ts'
import { pagingOf } from '../../../paging.ts'
import { respond } from '../../../respond.ts'
import { adminView, barePage } from '../../render.ts'
import { figuresOf, funnelView } from './funnel-view.ts'
import { readScope, searchOf } from './scope.ts'

const leadsPerPage = 1000

/** What may be given to a sponsor: totals, and the leads that it already has. Our own marketing is left out. */
export async function sponsorReport(c: AdminContext): Promise<Response> {
  const { app, admin, lang } = c.var
  requirePermission(admin, 'leads.export')
  const scope = await readScope(c, c.req.param('id'))
  const sponsor = orNotFound(scope.sponsor)
  const days = await dailyCounts(app.db, scope)
  const { totals, by, overTime } = figuresOf(scope, days)
  const figures = {
    totals: { count: totals.count, sentToSponsor: totals.sentToSponsor },
    by: { language: by.language, role: by.role, country: by.country },
    overTime,
  }
  const paging = pagingOf(c, leadsPerPage)
  const handed = await handedLeads(app.db, scope, days, app.clock.now(), paging)

  const t = insightsWording[lang]
  const name = sponsorName(sponsor, lang)
  const fragment = (): string =>
    adminView(c, 'leads/insights/report', {
      t,
      name,
      from: formatDate(lang, scope.from),
      to: formatDate(lang, scope.to),
      insightsUrl: `/admin/insights${searchOf(scope)}`,
      funnel: funnelView(c, figures),
      leads: handed.items.map((lead) => ({
        ...lead,
        date: formatDate(lang, lead.createdAt),
        role: leadRoleNames[lang][lead.role],
        country: countryName(lang, lead.country),
      })),
      paging: { ...paging, total: handed.total, url: c.req.url },
    })
  return respond(c, {
    json: () => ({ ...figures, ...handed }),
    fragment,
    page: () => barePage(c, { title: `${t.report.title} · ${name}`, body: fragment() }),
  })
}
