import type { Insertable } from 'kysely'
import type { Db, Tables } from '../database.ts'

export async function insertAdminLog(
  db: Db,
  rows: Insertable<Tables['FounderFileAdminLog']>[],
): Promise<void> {
  if (rows.length > 0) await db.insertInto('FounderFileAdminLog').values(rows).execute()
}
