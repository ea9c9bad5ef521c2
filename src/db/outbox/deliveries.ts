import { expressionBuilder, type SelectQueryBuilder, sql } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import { type JobKind, type JobStatus, openStatuses } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { countRows, hasRows } from '../query/results.ts'
import { parked } from './held-jobs.ts'
import { hasStatus, isBehind, isInOffLane, isShown } from './job-conditions.ts'
import { offLanes } from './off-lanes.ts'

export const deliveryFilters = ['all', 'failed', 'waiting'] as const

export interface DeliveryQuery {
  status: (typeof deliveryFilters)[number]
  fileId: string | null
  kind?: JobKind
  ids?: string[]
  /** The `Serial` of the newest job that the person saw counted. Later ones are left alone. */
  upTo?: number
}

export interface Delivery {
  id: string
  kind: JobKind
  status: JobStatus
  attempts: number
  createdAt: Instant
  dueAt: Instant
  lastError: string | null
  leadId: string | null
  leadEmail: string | null
  sponsorId: string | null
  fileId: string | null
  fileTitle: string | null
  /** A lead's email is not sent while its file's downloads are off. */
  waitsForDownloads: boolean
  /** Its webhook is off, or an earlier delivery about the same file or person has failed or still waits. */
  heldBy: 'webhookOff' | 'earlierFailed' | 'earlier' | null
}

const statusesOf: Record<DeliveryQuery['status'], JobStatus[]> = {
  all: openStatuses,
  failed: ['failed'],
  waiting: ['running', 'waiting'],
}

type Jobs = SelectQueryBuilder<Tables, 'FounderFileJob', object>

export function openJobs(db: Db, { status, fileId, kind, ids, upTo }: DeliveryQuery): Jobs {
  let jobs = db.selectFrom('FounderFileJob').where(isShown)
  jobs = ids
    ? jobs.where('Id', 'in', ids).where(hasStatus(statusesOf[status]))
    : jobs.where('Status', 'in', statusesOf[status])
  if (kind) jobs = jobs.where('Kind', '=', kind)
  if (upTo !== undefined) jobs = jobs.where('Serial', '<=', upTo)
  return fileId ? jobs.where('FounderFileId', '=', fileId) : jobs
}

export function countDeliveries(db: Db, query: DeliveryQuery): Promise<number> {
  return countRows(openJobs(db, query))
}

export interface KindCount {
  kind: JobKind
  count: number
  /** The `Serial` of the newest. */
  newest: number
}

export async function countByKind(db: Db, query: DeliveryQuery): Promise<KindCount[]> {
  const rows = await openJobs(db, query)
    .select((eb) => ['Kind', eb.fn.countAll().as('count'), eb.fn.max('Serial').as('newest')])
    .groupBy('Kind')
    .orderBy('Kind')
    .execute()
  return rows.map((row) => ({ kind: row.Kind, count: Number(row.count), newest: Number(row.newest) }))
}

/** Whether anything waits for, or has failed at, a webhook that is off. */
export async function hasWebhookOff(db: Db): Promise<boolean> {
  const lanes = [...(await offLanes(db)).keys()]
  if (lanes.length === 0) return false
  const jobs = db.selectFrom('FounderFileJob').select('Serial').where('Lane', 'in', lanes)
  return hasRows(jobs.where('Status', 'in', openStatuses).orderBy('Lane'))
}

/** Those that have stopped trying and wait for a person. */
export function countFailedDeliveries(db: Db): Promise<number> {
  return countDeliveries(db, { status: 'failed', fileId: null })
}

const heldBy = expressionBuilder<Tables, 'FounderFileJob'>()
  .case()
  .when(isInOffLane)
  .then(sql.lit('webhookOff' as const))
  .when(isBehind(['failed']))
  .then(sql.lit('earlierFailed' as const))
  .when(isBehind())
  .then(sql.lit('earlier' as const))
  .end()

/** The failed first, then those that have been tried most, then the oldest. */
export async function listDeliveries(
  db: Db,
  query: DeliveryQuery,
  lang: Lang,
  { limit, offset }: { limit: number; offset: number },
): Promise<Delivery[]> {
  const inOrder = (jobs: Jobs): Jobs =>
    jobs.orderBy('FounderFileJob.Status').orderBy('Attempts', 'desc').orderBy('FounderFileJob.Serial')
  // The page is picked first, so that the joins and checks below cost the same in any backlog.
  const page = await inOrder(openJobs(db, query)).select('Serial').limit(limit).offset(offset).execute()
  if (page.length === 0) return []
  const rows = await inOrder(db.selectFrom('FounderFileJob'))
    .leftJoin('DownloadLead as person', 'person.Id', 'FounderFileJob.LeadId')
    .leftJoin('FounderFile as file', 'file.Id', 'FounderFileJob.FounderFileId')
    .leftJoin('FounderFileLang as edition', (on) =>
      on.onRef('edition.FounderFileId', '=', 'file.Id').on('edition.Lang', '=', lang),
    )
    .selectAll('FounderFileJob')
    .select(['person.LeadEmail', 'file.Slug', 'file.IsDownloadable', 'edition.Title', heldBy.as('heldBy')])
    .where(
      'FounderFileJob.Serial',
      'in',
      page.map((row) => row.Serial),
    )
    .execute()
  return rows.map((row) => ({
    id: row.Id,
    kind: row.Kind,
    status: row.Status,
    attempts: row.Attempts,
    createdAt: row.CreatedAt,
    dueAt: row.DueAt === parked ? (row.PlannedAt ?? row.CreatedAt) : row.DueAt,
    lastError: row.LastError,
    leadId: row.LeadId,
    leadEmail: row.LeadEmail,
    sponsorId: JSON.parse(row.Payload).sponsorId ?? null,
    fileId: row.FounderFileId,
    fileTitle: row.Title ?? row.Slug,
    waitsForDownloads: row.Kind === 'lead-email' && row.Status === 'waiting' && row.IsDownloadable === false,
    heldBy: row.Status === 'waiting' ? row.heldBy : null,
  }))
}
