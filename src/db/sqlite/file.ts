import { mkdirSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Database from 'better-sqlite3'
import type { QueryResult } from 'kysely'
import { LRUCache } from 'lru-cache'
import { rowMaker } from '../query/row-maker.ts'
import { translateError } from './errors.ts'

export interface SqliteFile {
  run(sql: string, parameters?: readonly unknown[]): QueryResult<unknown>
  inTransaction(): boolean
  close(): void
}

type Row = Record<string, unknown>

interface Prepared {
  statement: Database.Statement<unknown[], unknown[]>
  toRow: (cells: unknown[]) => Row
}

const pragmas = ['journal_mode = wal', 'synchronous = full', 'foreign_keys = on', 'secure_delete = on']

export function openFile(path: string): SqliteFile {
  const database = open(path)
  const statements = new LRUCache<string, Prepared>({ max: 500, memoMethod: (sql) => prepare(database, sql) })
  return {
    run(sql, parameters = []) {
      try {
        return run(statements.memo(sql), parameters.map(bindable))
      } catch (error) {
        throw translateError(error, database)
      }
    },
    inTransaction: () => database.inTransaction,
    close: () => void database.close(),
  }
}

function open(path: string): Database.Database {
  mkdirSync(dirname(path), { recursive: true })
  let database: Database.Database | undefined
  try {
    // SQLite's own wait for a lock would stop the event loop, so the caller waits instead.
    database = new Database(path, { timeout: 0 })
    for (const pragma of pragmas) database.pragma(pragma)
    return database
  } catch (error) {
    database?.close()
    throw translateError(error)
  }
}

// Rows are read as arrays, because better-sqlite3 is slow at building objects.
function prepare(database: Database.Database, sql: string): Prepared {
  const statement = database.prepare<unknown[], unknown[]>(sql)
  const columns = statement.reader ? statement.raw().columns() : []
  const toRow = rowMaker(columns, ({ type }, at) =>
    type === 'bit' ? `cells[${at}] === null ? null : cells[${at}] === 1` : `cells[${at}]`,
  )
  return { statement, toRow }
}

function run({ statement, toRow }: Prepared, values: unknown[]): QueryResult<Row> {
  if (!statement.reader) return { rows: [], numAffectedRows: BigInt(statement.run(values).changes) }
  return { rows: statement.all(values).map(toRow) }
}

// better-sqlite3 refuses booleans, and binds every JavaScript number as a float.
function bindable(value: unknown): unknown {
  return typeof value === 'boolean' || Number.isSafeInteger(value) ? BigInt(value as number) : value
}

export function sqlitePath(dataDir: string): string {
  return join(dataDir, 'founder-files.sqlite')
}
