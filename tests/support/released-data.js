import { execFileSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { migrations } from '../../migrations/index.ts'
import { connect } from '../../src/db/connect.ts'
import { applyMigration, createMigrationTable } from '../../src/db/migrate.ts'
import { tableNames } from './migration-statements.js'

const numberedTables = /AuditLog|Event|Notice|Adjustment|BrokenLink|Erasure|Job$|DownloadLead/

export async function using(settings, work) {
  const connection = await connect({ databasePoolSize: 1, serviceTimeoutMs: 120_000, ...settings })
  try {
    return await work({ ...connection, db: connection.db.withoutPlugins() })
  } finally {
    await connection.db.destroy()
  }
}

/** By table name, all of its rows. Parents come before their children. */
export async function rowsOf({ db, dialect }) {
  const tables = {}
  for (const name of await tableNames()) {
    if (await dialect.hasTable(db, name)) tables[name] = await db.selectFrom(name).selectAll().execute()
  }
  return tables
}

/** A new database on the test server, with the schema and the rows that the release left in SQLite. */
async function copyToServer(dataDir) {
  const { applied, tables } = await using({ databaseUrl: null, dataDir }, async (source) => ({
    applied: await source.db.selectFrom('FounderFileMigration').select('Name').execute(),
    tables: await rowsOf(source),
  }))
  const databaseUrl = await (await import('./tds-databases.js')).blankDatabase()
  await using({ databaseUrl }, async ({ db, dialect }) => {
    await createMigrationTable(db, dialect.types)
    for (const name of Object.keys(migrations).slice(0, applied.length))
      await applyMigration(db, dialect.types, name)
    for (const name of Object.keys(tables).reverse()) await db.deleteFrom(name).execute()
    for (const [name, rows] of Object.entries(tables)) {
      // The server numbers these rows itself. They have no gaps, so it gives them the numbers that they had.
      const numbered = numberedTables.test(name) && ('Serial' in (rows[0] ?? {}) ? 'Serial' : 'Id')
      for (const { [numbered]: _number, ...row } of rows) await db.insertInto(name).values(row).execute()
    }
  })
  return databaseUrl
}

/** Runs `work` on a copy of a release's data, not yet migrated. `record` is what that release said of it. */
export async function withReleasedData(format, work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'founder-files-'))
  try {
    execFileSync('tar', [
      '-xzf',
      join(import.meta.dirname, `../fixtures/format-${format}.tar.gz`),
      '-C',
      dataDir,
    ])
    const record = JSON.parse(readFileSync(join(dataDir, 'record.json'), 'utf8'))
    const databaseUrl = process.env.TEST_DATABASE_URL ? await copyToServer(dataDir) : null
    await work({ dataDir, databaseUrl, record })
  } finally {
    rmSync(dataDir, { recursive: true })
  }
}
