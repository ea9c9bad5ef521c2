import type { Connection } from '../../db/connect.ts'
import type { Db } from '../../db/database.ts'
import { countOf, digestOf, emptyTable, isSame, pagesOf, untyped } from '../../db/move/rows.ts'
import { identityOf, type Row } from '../../db/move/table.ts'
import { continueAfter, insertWithIdentity } from '../../db/mssql/identity.ts'
import { batchesOf } from '../../db/query/insert-in-bulk.ts'
import { lastNumber } from '../../db/sqlite/describe.ts'
import { transact } from '../../db/transact.ts'
import { CommandError, counted } from '../command.ts'
import type { Wanted } from './check-values.ts'
import { progress, type Say } from './report.ts'
import type { Source } from './source.ts'

/** It holds the mark of an unfinished move, so it is replaced last. */
export const stateTable = 'FounderFileState'

/** How many rows the target has, if they are exactly the source's first rows. Otherwise null. */
export async function rowsInPlace(source: Source, db: Db, table: Wanted, say: Say): Promise<number | null> {
  const rows = await countOf(db, table.name)
  if (rows === 0) return 0
  if (rows > table.rows) return null
  const reached = progress(say, `Comparing ${table.name}`, rows)
  const found = await digestOf(db, table, { onPage: (_, done) => reached(done) })
  const expected = rows === table.rows ? table : await digestOf(source.db, table, { limit: rows })
  return isSame(found, expected) ? rows : null
}

/** Keeps what an earlier run copied, up to the first table that differs. Returns the rows kept in each table. */
async function clearDifferences(source: Source, db: Db, tables: Wanted[], say: Say): Promise<number[]> {
  const kept = []
  for (const table of tables) {
    const rows = await rowsInPlace(source, db, table, say)
    if (rows === null) break
    kept.push(rows)
  }
  for (const table of tables.slice(kept.length).reverse()) await emptyTable(db, table)
  return kept
}

async function copyTable(
  source: Source,
  { db, dialect }: Connection,
  table: Wanted,
  from: number,
  say: Say,
): Promise<void> {
  const identity = dialect.name === 'SQL Server' && identityOf(table)
  const reached = progress(say, `Copying ${table.name}`, table.rows)
  const ownColumns = (row: Row): Row => Object.fromEntries(table.columns.map(({ name }) => [name, row[name]]))
  let done = from
  for await (const page of pagesOf(source.db, table, from)) {
    await transact(db, async (trx) => {
      for (const rows of batchesOf(page.map(ownColumns))) {
        const insert = untyped(trx).insertInto(table.name).values(rows)
        await (identity ? insertWithIdentity(trx, table.name, insert) : insert.execute())
      }
    })
    done += page.length
    reached(done)
  }
  // The newest rows may have been deleted, and their numbers must not be given out again.
  const last = identity ? await lastNumber(source.db, table.name) : 0
  if (last > 0) await continueAfter(db, table.name, last, table.rows === 0)
}

async function verify(source: Source, db: Db, table: Wanted, say: Say): Promise<void> {
  if ((await rowsInPlace(source, db, table, say)) === table.rows) return
  throw new CommandError(`${table.name} did not read back as it was written. Is a server using the target?`)
}

/** Makes the target's tables equal to the source's, checks that they are, and marks the move as finished. */
export async function copyRows(
  source: Source,
  target: Connection,
  wanted: Wanted[],
  say: Say,
): Promise<void> {
  const tables = wanted.filter(({ name }) => name !== stateTable)
  const kept = await clearDifferences(source, target.db, tables, say)
  for (const [at, table] of tables.entries()) {
    const from = kept[at] ?? 0
    await copyTable(source, target, table, from, say)
    const earlier = from > 0 ? ` (${from.toLocaleString('en')} already there)` : ''
    if (table.rows > 0) say(`Copied ${table.name}: ${counted(table.rows, 'row')}${earlier}.`)
  }

  say('Reading every row back.')
  for (const table of tables) await verify(source, target.db, table, say)
  const state = wanted.find(({ name }) => name === stateTable) as Wanted
  await transact(target.db, async (db) => {
    await emptyTable(db, state)
    await copyTable(source, { ...target, db }, state, 0, say)
    await verify(source, db, state, say)
  })
}
