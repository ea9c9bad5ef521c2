import * as v from 'valibot'
import type { EndingContract, LaterTask, Task } from '../../db/dashboard.ts'
import type { ListedLink } from '../../db/links/broken-links.ts'
import { statuses } from '../../domain/files/file.ts'
import { perLang } from '../../domain/lang.ts'
import type { ScanReport } from '../../domain/links.ts'
import type { Backlog } from '../../domain/outbox/backlog.ts'
import { recordOf } from '../../domain/record.ts'
import { about } from '../../domain/shape.ts'
import type { Subject } from './operation.ts'
import { jobKind } from './outbox.ts'
import {
  bucket,
  flag,
  id,
  idOrNull,
  integer,
  listOf,
  named,
  objectOf,
  pageQuery,
  status,
  text,
  textOrNull,
  time,
} from './schemas.ts'

const task = named(
  'Task',
  objectOf<Task>()({
    id,
    fileNumber: integer,
    title: text,
    status,
    since: time,
    actorName: text,
    reason: textOrNull,
    total: about(integer, 'Of the whole list, which may be longer.'),
  }),
)
const tasks = v.array(task)

const laterTask = objectOf<LaterTask>()({
  ...task.entries,
  publishAt: time,
  problems: about(
    v.array(v.object({ field: textOrNull, code: text, messages: v.object(perLang(() => text)) })),
    'Empty while it waits. Otherwise, why it was not published.',
  ),
})

const overdue = { count: integer, since: time, cause: text }
const backlog = objectOf<Backlog>()({
  ...overdue,
  kinds: v.array(v.object({ ...overdue, kind: jobKind, lastError: textOrNull })),
})

export const dashboard = v.object({
  waitingForReview: about(v.nullable(tasks), 'Null for an admin who does not review.'),
  approvedForLater: v.array(laterTask),
  sentBack: tasks,
  offline: tasks,
  endingContracts: v.array(objectOf<EndingContract>()({ id, name: text, nameAr: text, endsAt: time })),
  fileCounts: v.object(recordOf(statuses, () => v.optional(integer))),
  failedDeliveryCount: integer,
  deliveryBacklog: v.nullable(backlog),
  brokenLinkCount: integer,
  leadCount: about(integer, 'In the last 30 days.'),
  leadsOverTime: v.array(bucket),
  lowDisk: v.nullable(v.object({ freeBytes: integer, sizeBytes: integer })),
  erasureDeadlines: about(v.array(time), 'Empty except for a Super Admin.'),
  missingControllerFields: about(v.array(text), 'Empty except for a Super Admin.'),
})

const brokenLink = objectOf<ListedLink>()({
  pageUrl: text,
  linkUrl: text,
  slug: text,
  status: v.picklist([404, 410]),
  fileId: idOrNull,
  fileStatus: v.nullable(status),
})
const scan = objectOf<ScanReport>()({
  finishedAt: time,
  pagesRead: integer,
  unreadCount: integer,
  unread: about(v.array(text), 'The first few addresses that could not be read.'),
  wasCutShort: flag,
})

export const overview: Subject = {
  name: 'Overview',
  description: 'The dashboard, broken links and this document.',
  role: 'editor',
  operations: {
    getDashboard: { route: 'GET /admin', summary: 'Read the dashboard', answers: { 200: dashboard } },
    listBrokenLinks: {
      route: 'GET /admin/broken-links',
      summary: 'List links to files that are not public',
      query: pageQuery,
      answers: { 200: listOf(brokenLink, { isScanning: flag, lastScan: v.nullable(scan) }) },
    },
    scanLinks: {
      route: 'POST /admin/broken-links/scan',
      summary: 'Start a scan for broken links',
      answers: { 202: v.object({ isScanning: flag }) },
    },
    getOpenApi: {
      route: 'GET /admin/openapi.json',
      summary: 'Read this document',
      answers: { 200: v.record(text, v.unknown()) },
    },
  },
}
