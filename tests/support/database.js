import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { connect } from '../../src/db/connect.ts'
import { migrate } from '../../src/db/migrate.ts'
import { sqlitePath } from '../../src/db/sqlite/file.ts'

export { tsqlRecorder } from './tsql-recorder.js'

let template

/** An empty, migrated database: a file in `dataDir`, or with `TEST_DATABASE_URL` one on that server. */
export async function freshDatabase(dataDir) {
  if (process.env.TEST_DATABASE_URL) return (await import('./tds-databases.js')).borrowDatabase()
  template ??= migratedFile()
  mkdirSync(dataDir, { recursive: true })
  writeFileSync(sqlitePath(dataDir), await template)
  return { databaseUrl: null, release: async () => {} }
}

export async function isBabelfish() {
  if (!process.env.TEST_DATABASE_URL) return false
  return (await (await import('./tds-databases.js')).serverVersion()).includes('Babelfish')
}

async function migratedFile() {
  const dataDir = mkdtempSync(join(tmpdir(), 'founder-files-'))
  try {
    const connection = await connect({
      databaseUrl: null,
      dataDir,
      databasePoolSize: 1,
      serviceTimeoutMs: 30_000,
    })
    await migrate(connection)
    await connection.db.destroy()
    return readFileSync(sqlitePath(dataDir))
  } finally {
    rmSync(dataDir, { recursive: true })
  }
}
