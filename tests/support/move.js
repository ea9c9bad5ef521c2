import { execFileSync } from 'node:child_process'
import { createHash, randomUUID } from 'node:crypto'
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openStorage } from '../../src/cli/move/copy-blobs.ts'
import { moveInstallation } from '../../src/cli/move/move.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { connect } from '../../src/db/connect.ts'
import { withAccountKey } from '../../src/services/blobs/azure-account.ts'
import { using } from './released-data.js'
import { tsqlRecorder } from './tsql-recorder.js'

export const secret = 'a secret for tests alone, of enough length'

/**
 * Moves in this process, and returns what it said. The command only takes SQL Server, but its work takes any
 * database, so that a run with no such server tests it too.
 */
export async function move({ from, to, azure }, { plugins = [], env, ...options } = {}) {
  const settings = readSettings({
    DATA_DIR: from.dataDir,
    APP_SECRET: secret,
    SERVICE_TIMEOUT_MS: '120000',
    ...env,
  })
  const target = await connect({ ...settings, ...to }, [tsqlRecorder, ...plugins])
  const storage = azure && openStorage(withAccountKey(azure.connectionString, azure.container), 120_000)
  const lines = []
  try {
    const say = (line) => lines.push(line)
    await moveInstallation({
      settings,
      target,
      storage,
      isDryRun: false,
      skipsDamaged: false,
      say,
      ...options,
    })
    return lines.join('\n')
  } finally {
    await target.db.destroy()
  }
}

/** A plugin that calls `stop` as the `count`th insert into `table` is about to run. */
export function atInsert(table, count, stop) {
  let seen = 0
  return {
    transformQuery({ node }) {
      if (node.into?.table.identifier.name === table && ++seen === count) stop()
      return node
    },
    transformResult: async ({ result }) => result,
  }
}

/** The hash of every file in a folder. SQLite rebuilds its `-shm` file whenever it opens the database. */
export function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter(
    (name) => statSync(join(folder, name)).isFile() && !name.endsWith('-shm'),
  )
  const hashOf = (name) =>
    createHash('sha256')
      .update(readFileSync(join(folder, name)))
      .digest('hex')
  return Object.fromEntries(names.map((name) => [name, hashOf(name)]))
}

/** Runs `work` on a copy of the first release's data folder, on SQLite whatever the other tests run on. */
export async function withFirstRelease(work) {
  const dataDir = mkdtempSync(join(tmpdir(), 'founder-files-'))
  try {
    execFileSync('tar', ['-xzf', join(import.meta.dirname, '../fixtures/format-1.tar.gz'), '-C', dataDir])
    const record = JSON.parse(readFileSync(join(dataDir, 'record.json'), 'utf8'))
    await work({ from: { databaseUrl: null, dataDir }, record })
  } finally {
    rmSync(dataDir, { recursive: true })
  }
}

/** The same, with a blank database and the name of a container that is not made yet. */
export async function withMove(azurite, work) {
  const tds = process.env.TEST_DATABASE_URL && (await import('./tds-databases.js'))
  const databaseUrl = tds ? await tds.blankDatabase() : null
  const to = { databaseUrl, dataDir: mkdtempSync(join(tmpdir(), 'founder-files-')) }
  const azure = { connectionString: azurite.connectionString, container: `move-${randomUUID()}` }
  await withFirstRelease(({ from, record }) =>
    work({
      from,
      to,
      azure,
      record,
      container: withAccountKey(azure.connectionString, azure.container).container,
      inSource: (change) => using(from, ({ db }) => change(db)),
      inTarget: (change) => using(to, ({ db }) => change(db)),
      /** The settings of a server on the target. */
      env: {
        DATA_DIR: to.dataDir,
        DATABASE_URL: databaseUrl ?? '',
        AZURE_STORAGE_CONNECTION_STRING: azure.connectionString,
        AZURE_STORAGE_CONTAINER: azure.container,
      },
    }),
  ).finally(() => rmSync(to.dataDir, { recursive: true }))
}
