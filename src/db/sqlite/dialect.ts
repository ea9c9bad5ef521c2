import { SqliteAdapter, SqliteIntrospector, sql } from 'kysely'
import type { Db } from '../database.ts'
import type { CombiningAdapter } from '../engine/combined.ts'
import type { ColumnTypes, Dialect } from '../engine/dialect.ts'
import { driverFor } from '../engine/driver.ts'
import { sqliteClients } from './clients.ts'
import { columnsOf } from './columns.ts'
import { SqliteCompiler } from './compiler.ts'
import { sqlitePath } from './file.ts'
import { scrub } from './scrub.ts'
import { unionOf } from './union.ts'

const types: ColumnTypes = {
  id: sql`text`,
  newId: sql`(lower(hex(randomblob(4)) || '-' || hex(randomblob(2)) || '-4' || substr(hex(randomblob(2)), 2)
    || '-8' || substr(hex(randomblob(2)), 2) || '-' || hex(randomblob(6))))`,
  text: () => sql`text`,
  longText: sql`text`,
  code: () => sql`text`,
  instant: sql`text`,
  flag: sql`bit`,
  tinyint: sql`integer`,
  int: sql`integer`,
  bigint: sql`integer`,
  serialKey: sql`integer primary key autoincrement`,
  arrival: { id: sql`text not null unique`, serial: sql`integer primary key autoincrement` },
  canDropKeys: false,
  asText: (value) => sql`cast(${value} as text)`,
  isPlain: (text) => sql`${text} not glob '*[^a-z0-9_-]*'`,
}

export function sqliteDialect(dataDir: string, timeoutMs: number): Dialect {
  return {
    name: 'SQLite',
    types,
    kysely: {
      createDriver: () => driverFor(sqliteClients(sqlitePath(dataDir), timeoutMs)),
      createQueryCompiler: () => new SqliteCompiler(),
      createAdapter: (): CombiningAdapter => Object.assign(new SqliteAdapter(), { combine: unionOf }),
      createIntrospector: (db) => new SqliteIntrospector(db),
    },
    hasTable,
    columnsOf,
    // Every transaction begins by taking the file's one write lock.
    lockSchema: async () => {},
    forgetDeleted: () => scrub(sqlitePath(dataDir), timeoutMs),
    findCorruption: (db) => findCorruption(db.withoutPlugins()),
  }
}

async function hasTable(db: Db, name: string): Promise<boolean> {
  const { rows } =
    await sql`select 1 from sqlite_master where type = 'table' and name = ${name} collate nocase`.execute(db)
  return rows.length > 0
}

async function findCorruption(db: Db): Promise<string[]> {
  const pages = await sql<{ quick_check: string }>`pragma quick_check`.execute(db)
  const orphans = await sql<{ table: string; parent: string }>`pragma foreign_key_check`.execute(db)
  return [
    ...pages.rows.map((row) => row.quick_check).filter((verdict) => verdict !== 'ok'),
    ...new Set(orphans.rows.map((row) => `${row.table} points to a row that ${row.parent} lacks`)),
  ]
}
