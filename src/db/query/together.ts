import { type CompiledQuery, Kysely, type QueryResult, SelectQueryNode } from 'kysely'
import { LRUCache } from 'lru-cache'
import type { Db, Tables } from '../database.ts'
import { type Combined, combine } from '../engine/combined.ts'
import { type DbClient, driverFor } from '../engine/driver.ts'

type Row = Record<string, unknown>
type Result = QueryResult<unknown>
type Compiled = Combined & { query: CompiledQuery<Row> }

/** SQL Server takes 2,100 in a request. */
const maxParameters = 1000

/** By adapter, which a database shares with its transactions. */
const compiledByAdapter = new WeakMap<object, LRUCache<string, Compiled>>()
const gathering = new WeakSet<Db>()

function compiled(db: Db, selects: CompiledQuery[]): Compiled {
  const { adapter } = db.getExecutor()
  const known = compiledByAdapter.get(adapter) ?? new LRUCache<string, Compiled>({ max: 200 })
  compiledByAdapter.set(adapter, known)
  const key = selects.map(({ sql }) => sql).join(';')
  let found = known.get(key)
  if (!found) {
    const combined = combine(
      db,
      selects.map(({ query }) => query as SelectQueryNode),
    )
    found = { ...combined, query: combined.statement.compile(db) }
    known.set(key, found)
  }
  return found
}

async function readAll(db: Db, selects: CompiledQuery[]): Promise<Result[]> {
  const parameters = selects.flatMap((select) => select.parameters)
  if (selects.length === 1 || parameters.length > maxParameters) {
    const results = []
    for (const select of selects) results.push(await db.executeQuery(select))
    return results
  }
  const { query, bind, split } = compiled(db, selects)
  const { rows } = await db.executeQuery<Row>({ ...query, parameters: bind(parameters) })
  return split(rows).map((rows) => ({ rows }))
}

function gatheringClient(db: Db): DbClient {
  let round: { selects: CompiledQuery[]; results: Promise<Result[]> } | null = null

  function startRound(): NonNullable<typeof round> {
    const selects: CompiledQuery[] = []
    // A tick that a promise asks for comes after all other promises that can go on, so every read has been asked for.
    const results = new Promise((resolve) => process.nextTick(resolve)).then(() => {
      round = null
      return readAll(db, selects)
    })
    return { selects, results }
  }

  async function refuse(): Promise<never> {
    throw new Error('A transaction cannot begin inside `together`.')
  }

  return {
    async execute(query) {
      if (!SelectQueryNode.is(query.query)) return db.executeQuery(query)
      round ??= startRound()
      const place = round.selects.push(query) - 1
      return (await round.results)[place] as Result
    },
    begin: refuse,
    commit: refuse,
    async rollback() {},
    release() {},
  }
}

function gatheringDb(db: Db): Db {
  const executor = db.getExecutor()
  const client = gatheringClient(db)
  const shared = new Kysely<Tables>({
    dialect: {
      createAdapter: () => executor.adapter,
      createQueryCompiler: () => executor,
      createDriver: () => driverFor({ open: async () => client, async close() {} }),
      createIntrospector: () => db.introspection,
    },
    // Plugins see each query that is built, but only the results of statements that are really sent.
    plugins: executor.plugins.map(({ transformQuery }) => ({
      transformQuery,
      transformResult: async ({ result }) => result,
    })),
  })
  gathering.add(shared)
  return shared
}

/**
 * Like `Promise.all` for reads, but the SELECTs that they ask for at the same time go to the database in one
 * trip. Each must name its columns, and have no WITH. What a read asks for next goes in the next trip.
 *
 *     const [topics, sponsors] = await together(db, (db) => [listTerms(db, 'Topic'), listSponsors(db)])
 */
export function together<Reads extends readonly unknown[] | []>(
  db: Db,
  reads: (db: Db) => Reads,
): Promise<{ -readonly [Place in keyof Reads]: Awaited<Reads[Place]> }> {
  return Promise.all(reads(gathering.has(db) ? db : gatheringDb(db)))
}
