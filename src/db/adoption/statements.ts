import {
  createQueryId,
  DummyDriver,
  Kysely,
  type RootOperationNode,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
} from 'kysely'
import type { Db, Tables } from '../database.ts'
import { sharedTables } from './mapping.ts'
import { viewNames } from './views.ts'

type Work = (db: Db) => Promise<void>

const leftOut: readonly (string | undefined)[] = [...sharedTables, ...viewNames]

/** The statements that `work` would run. They are not yet SQL, so the dialect here does not matter. */
export async function recordStatements(work: Work): Promise<RootOperationNode[]> {
  const statements: RootOperationNode[] = []
  await work(
    new Kysely<Tables>({
      dialect: {
        createDriver: () => new DummyDriver(),
        createQueryCompiler: () => new SqliteQueryCompiler(),
        createAdapter: () => new SqliteAdapter(),
        createIntrospector: (db) => new SqliteIntrospector(db),
      },
      log: ({ query }) => void statements.push(query.query),
    }),
  )
  return statements
}

/** The table or view that a statement creates or fills. */
export function subjectOf(statement: RootOperationNode): string | undefined {
  if (statement.kind === 'CreateTableNode') return statement.table.table.identifier.name
  if (statement.kind === 'InsertQueryNode') return statement.into?.table.identifier.name
  if (statement.kind === 'CreateViewNode') return statement.name.identifier.name
  return undefined
}

/** Runs a migration without the statements that create or fill the three tables and our views of them. */
export async function runBesideArticles(db: Db, migration: Work): Promise<void> {
  for (const statement of await recordStatements(migration)) {
    if (leftOut.includes(subjectOf(statement))) continue
    await db.executeQuery(db.getExecutor().compileQuery(statement, createQueryId()))
  }
}
