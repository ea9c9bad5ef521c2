import type { DialectAdapter, RawBuilder, SelectQueryNode } from 'kysely'
import type { Db } from '../database.ts'

type Row = Record<string, unknown>

/** Several SELECTs as one request to the database. */
export interface Combined {
  statement: RawBuilder<Row>
  /** Its parameters, given those of all the SELECTs in their order. */
  bind(parameters: unknown[]): unknown[]
  /** Gives each SELECT the rows that it would have got alone. */
  split(rows: Row[]): unknown[][]
}

/** Each engine's adapter has its own way, and a database shares its adapter with its transactions. */
export type CombiningAdapter = DialectAdapter & { combine(selects: SelectQueryNode[]): Combined }

export function combine(db: Db, selects: SelectQueryNode[]): Combined {
  return (db.getExecutor().adapter as CombiningAdapter).combine(selects)
}
