import type { Dialect as KyselyDialect, RawBuilder } from 'kysely'
import type { Db } from '../database.ts'

type Sql = RawBuilder<never>

/** The column types that migrations are written in. */
export interface ColumnTypes {
  id: Sql
  /** Not a type, but the expression that makes a new id. */
  newId: Sql
  text(length: number): Sql
  longText: Sql
  /** ASCII of a fixed length, such as a language code. */
  code(length: number): Sql
  instant: Sql
  flag: Sql
  tinyint: Sql
  int: Sql
  bigint: Sql
  /** A full column definition: a primary key that the database counts up and never reuses. */
  serialKey: Sql
  /** Two full column definitions, for a table whose key is an id but whose rows are stored as inserted. */
  arrival: { id: Sql; serial: Sql }
  /** If false, the only way to drop a foreign key is to create the table again. */
  canDropKeys: boolean
  /** A column of any type and collation, as text that can be compared with ours. */
  asText(value: RawBuilder<unknown>): Sql
  /** The condition that a text holds only `a` to `z`, digits, hyphens and underscores. */
  isPlain(text: RawBuilder<unknown>): Sql
}

/** A column of a table that someone else made. */
export interface Column {
  name: string
  type: string
  kind: 'text' | 'number' | 'time' | 'other'
  canHoldId: boolean
  isUnique: boolean
}

export interface PoolUse {
  busy: number
  idle: number
  waiting: number
}

/** All that differs between the two engines. */
export interface Dialect {
  name: 'SQLite' | 'SQL Server'
  kysely: KyselyDialect
  types: ColumnTypes
  hasTable(db: Db, name: string): Promise<boolean>
  /** Empty if there is no such table. */
  columnsOf(db: Db, table: string): Promise<Column[]>
  /** Keeps other instances from migrating until the transaction ends. */
  lockSchema(trx: Db): Promise<void>
  /** Clears deleted rows from the database's files on disk, as far as an application can. */
  forgetDeleted(db: Db): Promise<void>
  /** The faults that the engine finds in its own files. */
  findCorruption(db: Db): Promise<string[]>
  /** This process's connections, and the callers that wait for one. SQLite has no pool. */
  poolUse?(): PoolUse
  /** Until this is called, a statement waits for a server that is failing over. After it, it fails quickly. */
  stopWaiting?(): void
}
