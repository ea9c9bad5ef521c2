import type { Compilable, SelectQueryNode } from 'kysely'
import type { Db } from '../database.ts'
import { combine } from '../engine/combined.ts'
import { prepared } from './prepared.ts'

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
  const byAdapter = new WeakMap<object, Map<string, (db: Db, args: Args) => Promise<unknown[][]>>>()

  function readerOf(names: (keyof Rows)[], db: Db, args: Args) {
    const joined = (db: Db, args: Args) =>
      combine(
        db,
        names.map((name) => selects[name](db, args).toOperationNode()),
      )
    const read = prepared((db, args: Args) => ({ compile: () => joined(db, args).statement.compile(db) }))
    const { split } = joined(db, args)
    return async (db: Db, args: Args) => split(await read(db, args))
  }

  return async (db, args, wants) => {
    const { adapter } = db.getExecutor()
    const names = all.filter((name) => wants[name])
    const readers = byAdapter.get(adapter) ?? new Map()
    const read = readers.get(names.join()) ?? readerOf(names, db, args)
    byAdapter.set(adapter, readers.set(names.join(), read))
    const found = await read(db, args)
    return Object.fromEntries(all.map((name) => [name, found[names.indexOf(name)] ?? []])) as Lists<Rows>
  }
}
