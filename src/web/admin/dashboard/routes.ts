import { Hono } from 'hono'
import type { EndingContract } from '../../../db/dashboard.ts'
import {
  approvedForLater,
  countByStatus,
  endingContracts,
  type LaterTask,
  offline,
  sentBack,
  type Task,
  waitingForReview,
} from '../../../db/dashboard.ts'
import { leadsPerDay } from '../../../db/leads/lead-tallies.ts'
import { countBrokenLinks } from '../../../db/links/broken-links.ts'
import { countFailedDeliveries } from '../../../db/outbox/deliveries.ts'
import { can } from '../../../domain/accounts/admin.ts'
import type { Status } from '../../../domain/files/file.ts'
import type { Bucket } from '../../../domain/leads/period.ts'
import { lastDays, timeSeries } from '../../../domain/leads/period.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { dashboardWording } from '../../../i18n/admin/dashboard.ts'
import { formatDate } from '../../../i18n/format.ts'
import { inBothZones } from '../../../i18n/workflow/later-approval.ts'
import type { AdminContext, AdminEnv } from '../../env.ts'
import { mayNameLeads } from '../../ledger-gate.ts'
import type { dashboard } from '../../openapi/overview.ts'
import type { Json } from '../../openapi/schemas.ts'
import { timeChart } from '../leads/insights/charts.ts'
import { backlogBanner } from '../outbox/backlog-banner.ts'
import { editPath, filesPath } from '../paths.ts'
import { adminView } from '../render.ts'
import { showPage } from '../show-page.ts'
import { noticeToasts } from '../workflow/notices.ts'
import { readWarnings, shownWarnings, type Warnings } from './warnings.ts'

interface Dashboard extends Warnings {
  /** Null for an admin who does not review. */
  waitingForReview: Task[] | null
  approvedForLater: LaterTask[]
  sentBack: Task[]
  offline: Task[]
  endingContracts: EndingContract[]
  fileCounts: Partial<Record<Status, number>>
  failedDeliveryCount: number
  brokenLinkCount: number
  leadCount: number
  leadsOverTime: Bucket[]
}

async function readDashboard(c: AdminContext): Promise<Dashboard> {
  const { app, admin } = c.var
  const { db, clock, settings } = app
  const period = lastDays(30, clock.now())
  const leadsOverTime = timeSeries(period, await leadsPerDay(db, period.from))
  return {
    ...(await readWarnings(c)),
    waitingForReview: can(admin, 'files.publish')
      ? await waitingForReview(db, admin, settings.requireSecondReviewer)
      : null,
    approvedForLater: await approvedForLater(db, admin),
    sentBack: await sentBack(db, admin),
    offline: await offline(db, admin),
    endingContracts: await endingContracts(db, clock.now()),
    fileCounts: await countByStatus(db),
    failedDeliveryCount: await countFailedDeliveries(db),
    brokenLinkCount: await countBrokenLinks(db),
    leadCount: leadsOverTime.reduce((sum, { count }) => sum + count, 0),
    leadsOverTime,
  }
}

type TaskList = Views['admin/dashboard/dashboard']['lists'][number]

function taskList(
  name: TaskList['name'],
  tasks: Omit<TaskList['items'][number], 'href'>[],
  screen: string,
  status: string,
): TaskList {
  const total = tasks[0]?.total ?? 0
  return {
    name,
    total,
    items: tasks.map((task) => ({ ...task, href: editPath(task) + screen })),
    moreUrl: total > tasks.length && `${filesPath}?status=${status}`,
  }
}

/** Most teams never approve for later, so an empty list is left out. */
function laterLists({ var: { admin, lang } }: AdminContext, tasks: LaterTask[]): TaskList[] {
  const t = dashboardWording[lang].approvedForLater
  const items = tasks.map(({ publishAt, problems, ...task }) => ({
    ...task,
    reason: problems.map(({ messages }) => messages[lang]).join(' '),
    when: t.when(inBothZones(lang, publishAt, admin.timeZone)),
    badge: problems.length > 0 ? { text: t.failed, tone: 'danger' } : { text: t.waits, tone: 'info' },
  }))
  return items.length > 0 ? [taskList('approvedForLater', items, '', 'under-review')] : []
}

function dashboardView(c: AdminContext, data: Dashboard, backlog: string): string {
  const { admin, lang } = c.var
  const later = laterLists(c, data.approvedForLater)
  // A file that is on both lists has the same badge on each.
  const badgeOf = ({ id }: Task) => later[0]?.items.find((task) => task.id === id)?.badge
  const offlineTasks = data.offline.map((task) => ({ ...task, badge: badgeOf(task) }))
  return adminView(c, 'dashboard/dashboard', {
    ...data,
    t: dashboardWording[lang],
    backlog,
    warnings: shownWarnings(c, data),
    hasFiles: Object.keys(data.fileCounts).length > 0,
    publishedCount: data.fileCounts.published ?? 0,
    deliveriesUrl: can(admin, 'deliveries.manage') && '/admin/deliveries?status=failed',
    lists: [
      ...(data.waitingForReview
        ? [taskList('waitingForReview', data.waitingForReview, '/review', 'ready-for-review')]
        : []),
      ...later,
      taskList('sentBack', data.sentBack, '', 'needs-updates'),
      taskList('offline', offlineTasks, '', 'needs-updates'),
    ],
    contracts: data.endingContracts.map((contract) => ({
      name: sponsorName(contract, lang),
      endsOn: formatDate(lang, contract.endsAt),
      href: can(admin, 'sponsors.manage')
        ? `/admin/sponsors/${contract.id}`
        : `/admin/insights?sponsor=${contract.id}`,
    })),
    chart: timeChart(c, data.leadsOverTime),
  })
}

export const dashboardRoutes = new Hono<AdminEnv>().get('/', mayNameLeads, async (c) => {
  const data = await readDashboard(c)
  const backlog = await backlogBanner(c)
  return showPage(c, {
    title: dashboardWording[c.var.lang].title,
    section: 'dashboard',
    json: { ...data, deliveryBacklog: backlog.json } satisfies Json<typeof dashboard>,
    body: async () => dashboardView(c, data, backlog.html) + (await noticeToasts(c)),
  })
})
