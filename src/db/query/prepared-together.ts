import type { Compilable, SelectQueryNode } from 'kysely'
import type { Db } from '../database.ts'
import { prepared } from './prepared.ts'
import { unionOf } from './union.ts'

type Arguments = Record<string, string | number | null>
type Select<Row> = Compilable<Row> & { toOperationNode(): SelectQueryNode }
type Selects<Args, Rows> = { [Name in keyof Rows]: (db: Db, args: Args) => Select<Rows[Name]> }
type Lists<Rows> = { [Name in keyof Rows]: Rows[Name][] }

/**
 * `together` for the busiest pages. It sends the same statement, but joins its SELECTs only once, as `prepared`
 * builds one only once. Those that a run does not want are left out, and give no rows.
 */
export function preparedTogether<Args extends Arguments, Rows>(
  selects: Selects<Args, Rows> & Record<string, (db: Db, args: Args) => unknown>,
): (db: Db, args: Args, wants: Record<keyof Rows, boolean>) => Promise<Lists<Rows>> {
  const all = Object.keys(selects) as (keyof Rows)[]
  const readers = new Map<string, (db: Db, args: Args) => Promise<unknown[][]>>()

  function readerOf(names: (keyof Rows)[], db: Db, args: Args) {
    const union = (db: Db, args: Args) =>
      unionOf(names.map((name) => selects[name](db, args).toOperationNode()))
    const read = prepared((db, args: Args) => ({ compile: () => union(db, args).statement.compile(db) }))
    const { split } = union(db, args)
    return async (db: Db, args: Args) => split(await read(db, args))
  }

  return async (db, args, wants) => {
    const names = all.filter((name) => wants[name])
    const read = readers.get(names.join()) ?? readerOf(names, db, args)
    readers.set(names.join(), read)
    const found = await read(db, args)
    return Object.fromEntries(all.map((name) => [name, found[names.indexOf(name)] ?? []])) as Lists<Rows>
  }
}
