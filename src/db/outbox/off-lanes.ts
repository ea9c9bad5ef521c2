import type { Db } from '../database.ts'
import { upsert } from '../query/upsert.ts'

/** A lane whose webhook answered 410 has a row of state, named by this and the lane. */
export const offPrefix = 'webhook-off:'

/** By lane, a hash of the address that answered 410. */
export async function offLanes(db: Db): Promise<Map<string, string | null>> {
  const rows = await db
    .selectFrom('FounderFileState')
    .selectAll()
    .where('Name', 'like', `${offPrefix}%`)
    .execute()
  return new Map(rows.map((row) => [row.Name.slice(offPrefix.length), row.Value]))
}

export function markLaneOff(db: Db, lane: string, addressHash: string): Promise<void> {
  return upsert(db, 'FounderFileState', { Name: offPrefix + lane }, { Value: addressHash })
}

export async function markLaneOn(db: Db, lane: string): Promise<void> {
  await db
    .deleteFrom('FounderFileState')
    .where('Name', '=', offPrefix + lane)
    .execute()
}
