import { type OperationNodeSource, sql } from 'kysely'
import type { Db } from '../database.ts'

/** Runs an insert that gives the numbers which the table would count up itself. */
export async function insertWithIdentity(db: Db, table: string, insert: OperationNodeSource): Promise<void> {
  const name = sql.table(table)
  // One batch, because a SET lasts only as long as the call that holds it.
  await sql`set identity_insert ${name} on; ${insert}; set identity_insert ${name} off`.execute(db)
}

/** Makes the table's next number higher than `last`. */
export async function continueAfter(db: Db, table: string, last: number, isEmpty: boolean): Promise<void> {
  // A table that has never had a row starts at the given number, and any other after it.
  const seed = isEmpty ? last + 1 : last
  await sql.raw(`dbcc checkident ('${table}', reseed, ${seed}) with no_infomsgs`).execute(db)
}

/** Both of the above need more than the right to write rows. */
export async function maySetIdentity(db: Db, table: string): Promise<boolean> {
  const { rows } = await sql<{ may: number | null }>`
    select has_perms_by_name(${table}, N'OBJECT', N'ALTER') as may`.execute(db)
  return rows[0]?.may !== 0
}
