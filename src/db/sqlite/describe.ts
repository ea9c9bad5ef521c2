import { sql } from 'kysely'
import type { Connection } from '../connect.ts'
import type { Db } from '../database.ts'
import { migrate } from '../migrate.ts'
import type { Column, Row, Table } from '../move/table.ts'

/**
 * Migrates a blank database with SQL Server's names for the types. SQLite keeps any name that it is given, so
 * `describeTables` can then say what each column holds there, with no server to ask.
 */
export async function migrateAsModel({ db, dialect }: Connection): Promise<void> {
  const types: typeof dialect.types = {
    ...dialect.types,
    id: sql`uniqueidentifier`,
    text: (length) => sql`nvarchar(${sql.lit(length)})`,
    longText: sql`nvarchar`,
    code: (length) => sql`char(${sql.lit(length)})`,
    instant: sql`datetime2`,
    tinyint: sql`tinyint`,
    int: sql`int`,
    bigint: sql`bigint`,
    arrival: { ...dialect.types.arrival, id: sql`uniqueidentifier not null unique` },
  }
  await migrate({ db, dialect: { ...dialect, types } })
}

export async function tableNames(db: Db): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select name from sqlite_master where type = 'table' and name not like 'sqlite%' order by rowid`.execute(
    db,
  )
  return rows.map(({ name }) => name)
}

function toColumn({ name, type: declared }: { name: string; type: string }): Column {
  const [type = '', length] = declared.toLowerCase().split(/[()]/)
  return { name, type: type === 'integer' ? 'identity' : type, length: length ? Number(length) : null }
}

/** Every table of the model, parents before their children. */
export async function describeTables(db: Db): Promise<Table[]> {
  const tables: Table[] = []
  const seen = new Set<string>()
  async function add(name: string): Promise<void> {
    if (seen.has(name)) return
    seen.add(name)
    const parents = await sql<{ table: string }>`select * from pragma_foreign_key_list(${name})`.execute(db)
    for (const parent of parents.rows) await add(parent.table)
    const { rows } = await sql<{ name: string; type: string; pk: number }>`
      select * from pragma_table_info(${name})`.execute(db)
    const key = rows.filter(({ pk }) => pk > 0).sort((a, b) => a.pk - b.pk)
    if (key.length === 0) throw new Error(`${name} has no primary key, so it cannot be read in pages.`)
    tables.push({ name, columns: rows.map(toColumn), key: key.map((column) => column.name) })
  }
  for (const name of await tableNames(db)) await add(name)
  return tables
}

/** The highest number that the table has given out. Its row may have been deleted. */
export async function lastNumber(db: Db, table: string): Promise<number> {
  const { rows } = await sql<{ seq: number }>`select seq from sqlite_sequence where name = ${table}`.execute(
    db,
  )
  return rows[0]?.seq ?? 0
}

/**
 * Rows that one of the table's unique keys would take for another row on SQL Server, which by default ignores
 * letter case and spaces at the end, and counts NULL as a value.
 */
export async function clashesIn(db: Db, table: Table): Promise<{ columns: string[]; row: Row }[]> {
  const indexes = await sql<{ name: string; sql: string | null }>`
    select list.name, master.sql from pragma_index_list(${table.name}) as list
    left join sqlite_master as master on master.name = list.name where list."unique"`.execute(db)
  const clashes = []
  for (const index of indexes.rows) {
    const parts = await sql<{ name: string }>`select name from pragma_index_info(${index.name})`.execute(db)
    const columns = parts.rows.map(({ name }) => name)
    const { rows } = await sql<Row>`
      select ${sql.join(table.key.map((name) => sql.id(name)))} from ${sql.table(table.name)}
      ${sql.raw(/ where .*/is.exec(index.sql ?? '')?.[0] ?? '')}
      group by ${sql.join(columns.map((name) => sql`lower(rtrim(${sql.id(name)}))`))}
      having count(*) > 1 limit 100`.execute(db)
    clashes.push(...rows.map((row) => ({ columns, row })))
  }
  return clashes
}
