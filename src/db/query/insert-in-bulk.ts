import type { Insertable } from 'kysely'
import type { Db, Tables } from '../database.ts'

// SQL Server takes 2,098 parameters and 1,000 rows in one statement.
const maxParameters = 2000
const maxRows = 1000

/** Splits rows that all have the same columns into parts that each fit one insert. */
export function* batchesOf<Row extends object>(rows: Row[]): Iterable<Row[]> {
  const size = Math.min(maxRows, Math.floor(maxParameters / Object.keys(rows[0] ?? {}).length))
  for (let at = 0; at < rows.length; at += size) yield rows.slice(at, at + size)
}

/** Inserts any number of rows that all have the same columns. */
export async function insertInBulk<Table extends keyof Tables>(
  db: Db,
  table: Table,
  rows: Insertable<Tables[Table]>[],
): Promise<void> {
  for (const batch of batchesOf(rows)) await db.insertInto(table).values(batch).execute()
}
