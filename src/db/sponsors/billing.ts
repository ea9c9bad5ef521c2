import { type Adjustment, proRata } from '../../domain/sponsors/billing.ts'
import { endOfMonth, type Month, startOfMonth } from '../../domain/sponsors/month.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { countRows } from '../query/results.ts'

export async function queueAdjustment(
  trx: Db,
  fileId: string,
  adjustment: Adjustment & { wasPublished: boolean },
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
      WasPublished: adjustment.wasPublished,
    })
    .execute()
}

/** Works out a month's adjustments again, with the fee, currency and contract that the sponsor has now. */
export async function repriceAdjustments(trx: Db, sponsor: Sponsor, month: Month): Promise<void> {
  const rows = await trx
    .selectFrom('FounderFileBillingAdjustment')
    .select(['Id', 'Kind', 'CreatedAt'])
    .where('SponsorId', '=', sponsor.id)
    .where('CreatedAt', '>=', startOfMonth(month))
    .where('CreatedAt', '<=', endOfMonth(month))
    .where('WasPublished', '=', true)
    .execute()
  for (const { Id, Kind, CreatedAt } of rows) {
    const { days, amount, currency } = proRata(sponsor, Kind, { publishedAt: CreatedAt }, CreatedAt)
    await trx
      .updateTable('FounderFileBillingAdjustment')
      .set({ Days: days, Amount: amount, Currency: currency })
      .where('Id', '=', Id)
      .execute()
  }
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

/**
 * Newest first, without the lines for no days. An export pages with `beforeId`, so that lines added meanwhile
 * do not shift its pages.
 */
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
    .where('line.Days', '>', 0)
    .where('line.Id', '<', beforeId)
    .orderBy('line.Id', 'desc')
    .limit(limit)
    .offset(offset)
    .execute()
}

export function countBillingLines(db: Db): Promise<number> {
  return countRows(db.selectFrom('FounderFileBillingAdjustment').where('Days', '>', 0))
}
