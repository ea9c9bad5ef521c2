import { sql } from 'kysely'
import type { Db } from '../database.ts'
import type { Column } from '../engine/dialect.ts'

function kindOf(type: string): Column['kind'] {
  if (/date/.test(type)) return 'time'
  if (/int$|^bit$/.test(type)) return 'number'
  return /char$|text$/.test(type) ? 'text' : 'other'
}

export async function columnsOf(db: Db, table: string): Promise<Column[]> {
  const { rows } = await sql<{ id: number; name: string; type: string | null }>`
    select column_id as id, name, type_name(system_type_id) as type from sys.columns
    where object_id = object_id(${table}, N'U') order by column_id`.execute(db)
  const keys = await sql<{ id: number }>`
    select min(part.column_id) as id from sys.indexes as list
    inner join sys.index_columns as part on part.object_id = list.object_id and part.index_id = list.index_id
    where list.object_id = object_id(${table}, N'U') and list.is_unique = 1 and list.has_filter = 0
      and part.key_ordinal > 0
    group by list.index_id having count(*) = 1`.execute(db)
  return rows.map(({ id, name, type }) => ({
    name,
    type: type ?? 'unknown',
    kind: kindOf(type ?? ''),
    canHoldId: type === 'uniqueidentifier',
    isUnique: keys.rows.some((key) => key.id === id),
  }))
}
