import type { Adjustment } from '../../domain/sponsors/billing.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { countRows } from '../query/results.ts'

export async function queueAdjustment(
  trx: Db,
  fileId: string,
  adjustment: Adjustment,
  now: Instant,
): Promise<void> {
  await trx
    .insertInto('FounderFileBillingAdjustment')
    .values({
      FounderFileId: fileId,
      SponsorId: adjustment.sponsorId,
      Kind: adjustment.kind,
      Days: adjustment.days,
      DaysInMonth: adjustment.daysInMonth,
      Amount: adjustment.amount,
      Currency: adjustment.currency,
      CreatedAt: now,
    })
    .execute()
}

export interface BillingLine extends Adjustment {
  id: number
  createdAt: Instant
  /** Both are null once the sponsor has been deleted by SQL. */
  sponsorName: string | null
  sponsorNameAr: string | null
  fileId: string
  fileNumber: number
  slug: string
}

/** Newest first. An export pages with `beforeId`, so that lines added meanwhile do not shift its pages. */
export function billingLines(
  db: Db,
  { limit, offset = 0, beforeId = 2 ** 31 - 1 }: { limit: number; offset?: number; beforeId?: number },
): Promise<BillingLine[]> {
  return db
    .selectFrom('FounderFileBillingAdjustment as line')
    .leftJoin('FounderFileSponsor as sponsor', 'sponsor.Id', 'line.SponsorId')
    .innerJoin('FounderFile as file', 'file.Id', 'line.FounderFileId')
    .select([
      'line.Id as id',
      'line.CreatedAt as createdAt',
      'line.Kind as kind',
      'line.Days as days',
      'line.DaysInMonth as daysInMonth',
      'line.Amount as amount',
      'line.Currency as currency',
      'line.SponsorId as sponsorId',
      'sponsor.Name as sponsorName',
      'sponsor.Name_Ar as sponsorNameAr',
      'file.Id as fileId',
      'file.FileNumber as fileNumber',
      'file.Slug as slug',
    ])
    .where('line.Id', '<', beforeId)
    .orderBy('line.Id', 'desc')
    .limit(limit)
    .offset(offset)
    .execute()
}

export function countBillingLines(db: Db): Promise<number> {
  return countRows(db.selectFrom('FounderFileBillingAdjustment'))
}
