import { type Instant, plus } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { violatedConstraint } from '../errors.ts'
import { changesRows } from '../query/results.ts'

export interface Allowance {
  limit: number
  windowMs: number
}

/** `endsAt` also tells one window of a key from the next. */
interface Use {
  isAllowed: boolean
  endsAt: Instant
}

function changeUsed(db: Db, keyHash: string, endsAt: Instant, by: number) {
  return db
    .updateTable('FounderFileSignInLimit')
    .set((eb) => ({ Used: eb('Used', '+', by) }))
    .where('KeyHash', '=', keyHash)
    .where('EndsAt', '=', endsAt)
}

async function insertWindow(db: Db, keyHash: string, endsAt: Instant): Promise<boolean> {
  try {
    await db
      .insertInto('FounderFileSignInLimit')
      .values({ KeyHash: keyHash, Used: 1, EndsAt: endsAt })
      .execute()
    return true
  } catch (error) {
    if (violatedConstraint(error)?.kind === 'unique') return false
    throw error
  }
}

/** Counts one use, if there is room for it. A refusal only reads, so a flood causes no writes. */
export async function takeUse(
  db: Db,
  keyHash: string,
  { limit, windowMs }: Allowance,
  now: Instant,
): Promise<Use> {
  // Each write holds only if the row is still as it was read. If another request came between, it is read again.
  for (;;) {
    const row = await db
      .selectFrom('FounderFileSignInLimit')
      .selectAll()
      .where('KeyHash', '=', keyHash)
      .executeTakeFirst()
    if (row && row.EndsAt > now) {
      if (row.Used >= limit) return { isAllowed: false, endsAt: row.EndsAt }
      const addOne = changeUsed(db, keyHash, row.EndsAt, 1).where('Used', '<', limit)
      if (await changesRows(addOne)) return { isAllowed: true, endsAt: row.EndsAt }
    } else {
      const endsAt = plus(now, windowMs)
      if (row) await deleteEnded(db, now).where('KeyHash', '=', keyHash).execute()
      if (await insertWindow(db, keyHash, endsAt)) return { isAllowed: true, endsAt }
    }
  }
}

/** Does nothing once a later window has begun. */
export async function returnUse(db: Db, keyHash: string, endsAt: Instant): Promise<void> {
  await changeUsed(db, keyHash, endsAt, -1).execute()
}

function deleteEnded(db: Db, now: Instant) {
  return db.deleteFrom('FounderFileSignInLimit').where('EndsAt', '<=', now)
}

export async function deleteEndedLimits(db: Db, now: Instant): Promise<void> {
  await deleteEnded(db, now).execute()
}
