import { migrations } from '../../migrations/index.ts'
import { findArrangement, refuseIfWaiting } from './adoption/arrangement.ts'
import type { Mapping } from './adoption/mapping.ts'
import { runBesideArticles } from './adoption/statements.ts'
import { applyMapping } from './adoption/views.ts'
import type { Connection } from './connect.ts'
import type { Db } from './database.ts'
import type { ColumnTypes } from './engine/dialect.ts'
import { transact } from './transact.ts'

// Kysely's Migrator is not used: it takes no lock between processes on SQLite, and its table's name
// would clash with that of another module in the shared database.
type MigrationTables = { FounderFileMigration: { Name: string } }
export const migrationTable = 'FounderFileMigration'

/** Applies every pending migration or none, and returns their names. Several instances may run it at once. */
export async function migrate(connection: Connection): Promise<string[]> {
  if ((await pendingMigrations(connection)).length === 0) return []
  return underLock(connection, (locked) => applyPending(locked, false))
}

/** Migrates around the tables of Articles, and stores how to read them. It does all of that or none. */
export function adopt(connection: Connection, mapping: Mapping): Promise<string[]> {
  return underLock(connection, async (locked) => {
    const applied = await applyPending(locked, true)
    await applyMapping(locked.db, locked.dialect.types, mapping)
    return applied
  })
}

function underLock<T>({ db, dialect }: Connection, work: (locked: Connection) => Promise<T>): Promise<T> {
  return transact(db.withoutPlugins(), async (trx) => {
    await dialect.lockSchema(trx)
    return work({ db: trx, dialect })
  })
}

async function applyPending({ db, dialect }: Connection, isAdopting: boolean): Promise<string[]> {
  const arrangement = await findArrangement({ db, dialect })
  if (!isAdopting) refuseIfWaiting(arrangement)
  if (!(await dialect.hasTable(db, migrationTable))) await createMigrationTable(db, dialect.types)
  const pending = await pendingMigrations({ db, dialect })
  const isAdopted = isAdopting || arrangement.kind === 'adopted'
  for (const name of pending) await applyMigration(db, dialect.types, name, isAdopted)
  return pending
}

async function appliedMigrations({ db, dialect }: Connection): Promise<string[]> {
  const plain = db.withoutPlugins()
  const rows = (await dialect.hasTable(plain, migrationTable))
    ? await plain.withTables<MigrationTables>().selectFrom(migrationTable).select('Name').execute()
    : []
  return rows.map((row) => row.Name)
}

export async function pendingMigrations(connection: Connection): Promise<string[]> {
  const applied = await appliedMigrations(connection)
  return Object.keys(migrations).filter((name) => !applied.includes(name))
}

/** Such a database may have tables and columns that this release does not know. */
export async function isOfNewerRelease(connection: Connection): Promise<boolean> {
  return (await appliedMigrations(connection)).some((name) => !Object.hasOwn(migrations, name))
}

export async function createMigrationTable(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable(migrationTable)
    .addColumn('Name', t.text(100), (column) => column.notNull())
    .addPrimaryKeyConstraint(`PK_${migrationTable}`, ['Name'])
    .execute()
}

export async function applyMigration(db: Db, t: ColumnTypes, name: string, isAdopted = false): Promise<void> {
  const up = async (on: Db): Promise<void> => migrations[name]?.(on, t)
  await (isAdopted ? runBesideArticles(db, up) : up(db))
  await db.withTables<MigrationTables>().insertInto(migrationTable).values({ Name: name }).execute()
}
