import type { Db } from './database.ts'
import { upsert } from './query/upsert.ts'

/** The named values that every process shares. */
type StateName =
  | 'clock'
  | 'jobs-paused'
  | 'storage-lease'
  | 'link-scan'
  | 'site'
  | 'adoption'
  | 'unfinished-move'
  | 'backlog-alert'
  | 'ledger'
  | 'plain-addresses'
  | 'secret-in-use'

export async function readState(db: Db, name: StateName): Promise<string | null> {
  const row = await db
    .selectFrom('FounderFileState')
    .select('Value')
    .where('Name', '=', name)
    .executeTakeFirst()
  return row?.Value ?? null
}

export function writeState(db: Db, name: StateName, value: string | null): Promise<void> {
  return upsert(db, 'FounderFileState', { Name: name }, { Value: value })
}
