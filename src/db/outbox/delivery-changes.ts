import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'
import type { Delivery } from './deliveries.ts'
import type { JobChange } from './job-leases.ts'

export type DeliveryRef = Pick<Delivery, 'id' | 'kind' | 'status' | 'fileId' | 'leadId'>

export function findDelivery(db: Db, id: string): Promise<DeliveryRef | undefined> {
  return db
    .selectFrom('FounderFileJob')
    .select(['Id as id', 'Kind as kind', 'Status as status', 'FounderFileId as fileId', 'LeadId as leadId'])
    .where('Id', '=', id)
    .executeTakeFirst()
}

/** False when the job is running or finished. */
function changeIdle(db: Db, id: string, change: JobChange): Promise<boolean> {
  return changesRows(
    db
      .updateTable('FounderFileJob')
      .set(change)
      .where('Id', '=', id)
      .where('Status', 'in', ['waiting', 'failed']),
  )
}

const afresh = (now: Instant): JobChange => ({ Status: 'waiting', DueAt: now, Attempts: 0 })

export function markForRetry(db: Db, id: string, now: Instant): Promise<boolean> {
  return changeIdle(db, id, afresh(now))
}

export function markGivenUp(db: Db, id: string, now: Instant): Promise<boolean> {
  return changeIdle(db, id, { Status: 'given-up', FinishedAt: now })
}

/** Brings forward the jobs that are backing off. One that was refused for good stays as it is. */
export async function markBackedOffForRetry(db: Db, now: Instant): Promise<number> {
  const { numUpdatedRows } = await db
    .updateTable('FounderFileJob')
    .set(afresh(now))
    .where('Status', '=', 'waiting')
    .where('Attempts', '>', 0)
    .executeTakeFirst()
  return Number(numUpdatedRows)
}
