import type { SelectQueryBuilder } from 'kysely'
import type { Lang } from '../../domain/lang.ts'
import type { JobKind, JobStatus } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { countRows } from '../query/results.ts'

export const deliveryFilters = ['all', 'failed', 'waiting'] as const

export interface DeliveryQuery {
  status: (typeof deliveryFilters)[number]
  fileId: string | null
  kind?: JobKind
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
}

const statusesOf: Record<DeliveryQuery['status'], JobStatus[]> = {
  all: ['failed', 'running', 'waiting'],
  failed: ['failed'],
  waiting: ['running', 'waiting'],
}

/** Housekeeping shows only once it has gone wrong. */
const housekeeping: JobKind[] = ['settle-blobs', 'delete-blobs', 'check-scan', 'purge-cdn', 'scan-links']

type Jobs = SelectQueryBuilder<Tables & { job: Tables['FounderFileJob'] }, 'job', object>

function openJobs(db: Db, { status, fileId, kind }: DeliveryQuery): Jobs {
  let jobs = db
    .selectFrom('FounderFileJob as job')
    .where('job.Status', 'in', statusesOf[status])
    .where((eb) => eb.or([eb('job.Kind', 'not in', housekeeping), eb('job.Attempts', '>', 0)]))
  if (kind) jobs = jobs.where('job.Kind', '=', kind)
  return fileId ? jobs.where('job.FounderFileId', '=', fileId) : jobs
}

export function countDeliveries(db: Db, query: DeliveryQuery): Promise<number> {
  return countRows(openJobs(db, query))
}

/** Those that have stopped trying and wait for a person. */
export function countFailedDeliveries(db: Db): Promise<number> {
  return countDeliveries(db, { status: 'failed', fileId: null })
}

/** The failed first, then those that have been tried most, then the oldest. */
export async function listDeliveries(
  db: Db,
  query: DeliveryQuery,
  lang: Lang,
  { limit, offset }: { limit: number; offset: number },
): Promise<Delivery[]> {
  const rows = await openJobs(db, query)
    .leftJoin('DownloadLead as person', 'person.Id', 'job.LeadId')
    .leftJoin('FounderFile as file', 'file.Id', 'job.FounderFileId')
    .leftJoin('FounderFileLang as edition', (on) =>
      on.onRef('edition.FounderFileId', '=', 'file.Id').on('edition.Lang', '=', lang),
    )
    .selectAll('job')
    .select(['person.LeadEmail', 'file.Slug', 'file.IsDownloadable', 'edition.Title'])
    .orderBy('job.Status')
    .orderBy('job.Attempts', 'desc')
    .orderBy('job.Serial')
    .limit(limit)
    .offset(offset)
    .execute()
  return rows.map((row) => ({
    id: row.Id,
    kind: row.Kind,
    status: row.Status,
    attempts: row.Attempts,
    createdAt: row.CreatedAt,
    dueAt: row.DueAt,
    lastError: row.LastError,
    leadId: row.LeadId,
    leadEmail: row.LeadEmail,
    sponsorId: JSON.parse(row.Payload).sponsorId ?? null,
    fileId: row.FounderFileId,
    fileTitle: row.Title ?? row.Slug,
    waitsForDownloads: row.Kind === 'lead-email' && row.Status === 'waiting' && row.IsDownloadable === false,
  }))
}
