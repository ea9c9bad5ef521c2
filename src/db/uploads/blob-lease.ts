import type { UpdateQueryBuilder, UpdateResult } from 'kysely'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { changesRows } from '../query/results.ts'

// The value is "{until} {owner}", so one that has run out sorts before the present time.
function lease(
  db: Db,
  value: string | null,
): UpdateQueryBuilder<Tables, 'FounderFileState', 'FounderFileState', UpdateResult> {
  return db.updateTable('FounderFileState').set({ Value: value }).where('Name', '=', 'storage-lease')
}

export function takeLease(db: Db, owner: string, now: Instant, until: Instant): Promise<boolean> {
  return changesRows(
    lease(db, `${until} ${owner}`).where((eb) => eb.or([eb('Value', 'is', null), eb('Value', '<', now)])),
  )
}

export function renewLease(db: Db, owner: string, until: Instant): Promise<boolean> {
  return changesRows(lease(db, `${until} ${owner}`).where('Value', 'like', `% ${owner}`))
}

export async function releaseLease(db: Db, owner: string): Promise<void> {
  await lease(db, null).where('Value', 'like', `% ${owner}`).execute()
}
