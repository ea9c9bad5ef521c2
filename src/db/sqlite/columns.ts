import { sql } from 'kysely'
import type { Db } from '../database.ts'
import type { Column } from '../engine/dialect.ts'

function kindOf(type: string): Column['kind'] {
  if (/date|time/.test(type)) return 'time'
  if (/int|bool|bit|numeric/.test(type)) return 'number'
  return /char|text|clob|string|^$/.test(type) ? 'text' : 'other'
}

export async function columnsOf(db: Db, table: string): Promise<Column[]> {
  const { rows } = await sql<{ name: string; type: string }>`
    select name, lower(type) as type from pragma_table_xinfo(${table})`.execute(db)
  const keys = await sql<{ name: string }>`
    select min(part.name) as name from pragma_index_list(${table}) as list, pragma_index_info(list.name) as part
    where list."unique" and not list.partial group by list.name having count(*) = 1`.execute(db)
  return rows.map(({ name, type }) => ({
    name,
    type,
    kind: kindOf(type),
    canHoldId: kindOf(type) === 'text' || /uniqueidentifier|[gu]uid/.test(type),
    isUnique: keys.rows.some((key) => key.name === name),
  }))
}
