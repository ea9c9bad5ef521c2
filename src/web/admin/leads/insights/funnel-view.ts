import { type LeadScope, leadGroups, leadsByDay, referralGroups } from '../../../../db/leads/funnel.ts'
import { type Funnel, funnelOf, traitNames } from '../../../../domain/leads/funnel.ts'
import { type Bucket, timeSeries } from '../../../../domain/leads/period.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import type { AdminContext } from '../../../env.ts'
import { adminView } from '../../render.ts'
import { shareChart, timeChart } from './charts.ts'

export interface Figures {
  totals: Partial<Funnel['totals']>
  by: Partial<Funnel['by']>
  overTime: Bucket[]
}

export async function readFigures(c: AdminContext, scope: LeadScope): Promise<Figures> {
  const { db } = c.var.app
  return {
    ...funnelOf(await leadGroups(db, scope), await referralGroups(db, scope)),
    overTime: timeSeries(scope, await leadsByDay(db, scope)),
  }
}

export function funnelView(c: AdminContext, { totals, by, overTime }: Figures): string {
  return adminView(c, 'leads/insights/funnel', {
    t: insightsWording[c.var.lang],
    totals: Object.entries(totals) as [keyof typeof totals, number][],
    hasLeads: Boolean(totals.count),
    timeChart: timeChart(c, overTime),
    shareCharts: traitNames.flatMap((trait) =>
      by[trait]?.length ? shareChart(c, trait, by[trait], totals.count ?? 0) : [],
    ),
  })
}
