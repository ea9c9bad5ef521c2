import { isDeepStrictEqual } from 'node:util'
import type { Compilable, CompiledQuery, QueryResult } from 'kysely'
import type { Db } from '../database.ts'

type Arguments = Partial<Record<string, string | number | boolean | null>>
type Build<Args, Row> = (db: Db, args: Args) => Compilable<Row>
type Run<Args, Result> = (db: Db, args: Args) => Promise<Result>

/** A statement's first runs are each compared with a fresh build. A test seldom runs one more often. */
const checkedRuns = 10

class Placeholder {
  readonly name: string

  constructor(name: string) {
    this.name = name
  }

  [Symbol.toPrimitive](): never {
    throw new Error(`A prepared statement computes with "${this.name}". Do that before calling it.`)
  }
}

/** Other arguments have few values (null, true, false), so each gets a statement of its own. */
const isParameter = (value: unknown): boolean => typeof value === 'string' || typeof value === 'number'

/** A word or a small number, and so not a time or an id. */
const looksConstant = (value: unknown): boolean => /^(\D*|\d{1,4})$/.test(String(value))

function withParameters<Args extends Arguments>(args: Args, valueFor: (name: string) => unknown): Args {
  const names = Object.keys(args).filter((name) => isParameter(args[name]))
  return { ...args, ...Object.fromEntries(names.map((name) => [name, valueFor(name)])) }
}

function bind<Row>(query: CompiledQuery<Row>, args: Arguments): CompiledQuery<Row> {
  const parameters = query.parameters.map((each) => (each instanceof Placeholder ? args[each.name] : each))
  return { sql: query.sql, query: query.query, queryId: query.queryId, parameters }
}

/** Throws unless `query` is what `build` makes of these arguments, and of empty ones, which take other branches. */
function check<Args extends Arguments>(
  query: CompiledQuery,
  build: (args: Args) => CompiledQuery,
  args: Args,
): void {
  // Not zero, because the compiler for SQL Server writes a limit of zero in its own way.
  const empty = withParameters(args, (name) => (typeof args[name] === 'string' ? '' : Number.NaN))
  const isFaithful = [args, empty].every((values) => {
    const fresh = build(values)
    return fresh.sql === query.sql && isDeepStrictEqual(fresh.parameters, bind(query, values).parameters)
  })
  if (isFaithful && query.parameters.every((each) => each instanceof Placeholder || looksConstant(each)))
    return
  throw new Error(`A prepared statement branches on an argument, or holds a value that changes: ${query.sql}`)
}

/**
 * A statement that is compiled once per database and shape of arguments, because building one costs more
 * than running it. `build` gets placeholders for texts and numbers, and may only pass them to Kysely.
 */
function statement<Args extends Arguments, Row>(build: Build<Args, Row>): Run<Args, QueryResult<Row>> {
  // A database shares its adapter with its transactions.
  const byAdapter = new WeakMap<object, Map<string, { query: CompiledQuery<Row>; runs: number }>>()

  return (db, args) => {
    const { adapter } = db.getExecutor()
    const compile = (values: Args): CompiledQuery<Row> => build(db, values).compile()
    let shape = ''
    for (const name in args) shape += isParameter(args[name]) ? `${name},` : `${name}=${args[name]},`

    let known = byAdapter.get(adapter)?.get(shape)
    if (!known) {
      known = { query: compile(withParameters(args, (name) => new Placeholder(name))), runs: 0 }
      byAdapter.set(adapter, (byAdapter.get(adapter) ?? new Map()).set(shape, known))
    }
    if (known.runs < checkedRuns) check(known.query, compile, args)
    known.runs++
    return db.executeQuery(bind(known.query, args))
  }
}

export function prepared<Args extends Arguments, Row>(build: Build<Args, Row>): Run<Args, Row[]> {
  const run = statement(build)
  return async (db, args) => (await run(db, args)).rows
}

/** Answers how many rows it wrote. */
export function preparedWrite<Args extends Arguments>(build: Build<Args, unknown>): Run<Args, number> {
  const run = statement(build)
  return async (db, args) => Number((await run(db, args)).numAffectedRows)
}
