import { migrations } from '../../migrations/index.ts'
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
  const { db, dialect } = connection
  return transact(db.withoutPlugins(), async (trx) => {
    await dialect.lockSchema(trx)
    if (!(await dialect.hasTable(trx, migrationTable))) await createMigrationTable(trx, dialect.types)
    const pending = await pendingMigrations({ db: trx, dialect })
    for (const name of pending) await applyMigration(trx, dialect.types, name)
    return pending
  })
}

export async function pendingMigrations({ db, dialect }: Connection): Promise<string[]> {
  const plain = db.withoutPlugins()
  const rows = (await dialect.hasTable(plain, migrationTable))
    ? await plain.withTables<MigrationTables>().selectFrom(migrationTable).select('Name').execute()
    : []
  return Object.keys(migrations).filter((name) => !rows.some((row) => row.Name === name))
}

export async function createMigrationTable(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable(migrationTable)
    .addColumn('Name', t.text(100), (column) => column.notNull())
    .addPrimaryKeyConstraint(`PK_${migrationTable}`, ['Name'])
    .execute()
}

export async function applyMigration(db: Db, t: ColumnTypes, name: string): Promise<void> {
  await migrations[name]?.(db, t)
  await db.withTables<MigrationTables>().insertInto(migrationTable).values({ Name: name }).execute()
}
