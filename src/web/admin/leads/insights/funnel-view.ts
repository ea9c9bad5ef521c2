import { dailyCounts } from '../../../../db/leads/catch-up.ts'
import type { DailyCounts, LeadScope } from '../../../../db/leads/lead-counts.ts'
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

export function figuresOf(scope: LeadScope, days: DailyCounts): Figures {
  const leads = new Map([...days].map(([day, { count = 0 }]) => [day, count]))
  return { ...funnelOf(days.values()), overTime: timeSeries(scope, leads) }
}

export async function readFigures(c: AdminContext, scope: LeadScope): Promise<Figures> {
  return figuresOf(scope, await dailyCounts(c.var.app.db, scope))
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
