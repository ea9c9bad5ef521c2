import { goneError } from '../../domain/outbox/causes.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { type Delivery, type DeliveryQuery, openJobs } from './deliveries.ts'
import { inBatches } from './in-batches.ts'
import { hasStatus } from './job-conditions.ts'

export interface DeliveryRef
  extends Pick<Delivery, 'id' | 'kind' | 'status' | 'fileId' | 'leadId' | 'attempts'> {
  lane: string
}

const refColumns = [
  'Id as id',
  'Kind as kind',
  'Status as status',
  'FounderFileId as fileId',
  'LeadId as leadId',
  'Attempts as attempts',
  'Lane as lane',
] as const

const isIdle = hasStatus(['waiting', 'failed'])
const idsOf = (jobs: { id: string }[]): string[] => jobs.map((job) => job.id)

export function findDelivery(db: Db, id: string): Promise<DeliveryRef | undefined> {
  return db.selectFrom('FounderFileJob').select(refColumns).where('Id', '=', id).executeTakeFirst()
}

/** Oldest first, without those that are being sent. */
export function idleDeliveries(db: Db, query: DeliveryQuery): Promise<DeliveryRef[]> {
  return openJobs(db, query).select(refColumns).where(isIdle).orderBy('Serial').execute()
}

/** Answers how many it changed. A job that is running or finished stays as it is. */
export function markForRetry(db: Db, jobs: { id: string }[], now: Instant): Promise<number> {
  return inBatches(jobs, async (batch) => {
    const { numUpdatedRows } = await db
      .updateTable('FounderFileJob')
      .set({ Status: 'waiting', DueAt: now, Attempts: 0, LostLeases: 0 })
      .where('Id', 'in', idsOf(batch))
      .where(isIdle)
      .executeTakeFirst()
    return Number(numUpdatedRows)
  })
}

export async function retryGone(db: Db, lane: string, now: Instant): Promise<void> {
  const gone = await db
    .selectFrom('FounderFileJob')
    .select('Id as id')
    .where('Lane', '=', lane)
    .where('Status', '=', 'failed')
    .where('LastError', '=', goneError)
    .execute()
  await markForRetry(db, gone, now)
}

/** Takes one batch, under its file's lock. Answers those that it changed: the runner may have taken some. */
export async function markGivenUp(trx: Db, jobs: DeliveryRef[], now: Instant): Promise<DeliveryRef[]> {
  const rows = trx.selectFrom('FounderFileJob').select(refColumns).orderBy('Serial')
  const idle = idsOf(await rows.where('Id', 'in', idsOf(jobs)).where(isIdle).execute())
  if (idle.length === 0) return []
  await trx
    .updateTable('FounderFileJob')
    .set({ Status: 'given-up', FinishedAt: now })
    .where('Id', 'in', idle)
    .where(isIdle)
    .execute()
  const givenUp = await rows
    .where('Id', 'in', idle)
    .where(hasStatus(['given-up']))
    .execute()

  const leadIds = givenUp.flatMap(({ kind, leadId }) => (kind === 'lead-email' && leadId) || [])
  if (leadIds.length > 0)
    await trx.updateTable('DownloadLead').set({ GivenUpAt: now }).where('Id', 'in', leadIds).execute()
  return givenUp
}

/** The revisions that the approvals for later among these jobs were to publish. */
export async function approvedRevisions(db: Db, jobs: DeliveryRef[]): Promise<number[]> {
  const ids = idsOf(jobs.filter(({ kind }) => kind === 'approve-later'))
  if (ids.length === 0) return []
  const rows = await db.selectFrom('FounderFileJob').select('Payload').where('Id', 'in', ids).execute()
  return rows.map((row) => JSON.parse(row.Payload).revision)
}
