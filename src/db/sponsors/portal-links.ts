import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'
import { upsert } from '../query/upsert.ts'

/** A sponsor has one link at most, so this ends the one before. */
export function storePortalLink(trx: Db, sponsorId: string, tokenHash: string, now: Instant): Promise<void> {
  return upsert(
    trx,
    'FounderFileSponsorLink',
    { SponsorId: sponsorId },
    { TokenHash: tokenHash, CreatedAt: now },
  )
}

/** False if there was none. */
export function deletePortalLink(trx: Db, sponsorId: string): Promise<boolean> {
  return changesRows(trx.deleteFrom('FounderFileSponsorLink').where('SponsorId', '=', sponsorId))
}

export function findPortalLink(
  db: Db,
  column: 'SponsorId' | 'TokenHash',
  value: string,
): Promise<{ sponsorId: string; createdAt: Instant } | undefined> {
  return db
    .selectFrom('FounderFileSponsorLink')
    .select(['SponsorId as sponsorId', 'CreatedAt as createdAt'])
    .where(column, '=', value)
    .executeTakeFirst()
}
