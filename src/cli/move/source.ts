import { existsSync, mkdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { findArrangement } from '../../db/adoption/arrangement.ts'
import { type Connection, connect } from '../../db/connect.ts'
import type { Db } from '../../db/database.ts'
import { isOfNewerRelease, migrate, migrationTable } from '../../db/migrate.ts'
import { untyped } from '../../db/move/rows.ts'
import type { Table } from '../../db/move/table.ts'
import { describeTables, migrateAsModel } from '../../db/sqlite/describe.ts'
import { Busy } from '../../db/sqlite/errors.ts'
import { sqlitePath } from '../../db/sqlite/file.ts'
import { type HeldDatabase, holdDatabase } from '../../db/sqlite/hold.ts'
import { sha256 } from '../../services/hashing.ts'
import { onDisk } from '../../services/local-files.ts'
import type { Settings } from '../../services/settings.ts'
import { refusal } from './report.ts'

export interface Source {
  /** A temporary copy of the database, with this release's schema. It may be changed. */
  db: Db
  /** A database as the migrations leave it. */
  model: Db
  /** Parents before their children. */
  tables: Table[]
  /** The same for as long as the installation lives. */
  id: string
}

export async function refuseIfNewer(connection: Connection, what: string): Promise<void> {
  if (await isOfNewerRelease(connection))
    throw refusal(`${what} was made by a newer release. Run the move with that release.`)
}

function hold(dataDir: string): HeldDatabase {
  if (!existsSync(sqlitePath(dataDir)))
    throw refusal(`There is no installation in ${dataDir}. Check DATA_DIR.`)
  try {
    return holdDatabase(sqlitePath(dataDir))
  } catch (error) {
    if (error instanceof Busy) throw refusal(`A server or a command is using ${dataDir}. Stop it first.`)
    throw refusal(`The database in ${dataDir} cannot be opened:`, [(error as Error).message])
  }
}

async function prepare(copy: Connection, model: Connection, dataDir: string): Promise<Source> {
  const damage = await copy.dialect.findCorruption(copy.db).catch((error) => [error.message])
  if (damage.length > 0) throw refusal(`The database in ${dataDir} is damaged:`, damage)
  await refuseIfNewer(copy, `The installation in ${dataDir}`)
  if ((await findArrangement(copy)).kind !== 'own')
    throw refusal(`The database in ${dataDir} is not an installation on its own, and only that can be moved.`)
  await migrate(copy)
  await migrateAsModel(model)
  const tables = (await describeTables(model.db)).filter(({ name }) => name !== migrationTable)
  // Accounts are never deleted.
  const first = await untyped(copy.db)
    .selectFrom('AdminUser')
    .select('Id')
    .orderBy('rowid')
    .executeTakeFirst()
  return { db: copy.db, model: model.db, tables, id: sha256(String(first?.Id)) }
}

/** Runs `work` on a copy of the installation's database, while nothing else can use the original. */
export async function withSource<T>(settings: Settings, work: (source: Source) => Promise<T>): Promise<T> {
  const held = hold(settings.dataDir)
  // The copy holds leads. Its name is always the same, so that the next run removes what a killed one left.
  const folder = join(tmpdir(), `founder-files-move-${sha256(settings.dataDir).slice(0, 16)}`)
  const removeFolder = (): void => rmSync(folder, { recursive: true, force: true })
  function interrupt(signal: NodeJS.Signals): void {
    removeFolder()
    process.kill(process.pid, signal)
  }
  process.once('SIGINT', interrupt).once('SIGTERM', interrupt)

  const open = (dataDir: string): Promise<Connection> => connect({ ...settings, databaseUrl: null, dataDir })
  const [copy, model] = [await open(folder), await open(join(folder, 'model'))]
  try {
    await onDisk(async () => {
      removeFolder()
      mkdirSync(folder, { mode: 0o700 })
    })
    await held.copyTo(sqlitePath(folder))
    return await work(await prepare(copy, model, settings.dataDir))
  } finally {
    await Promise.all([copy.db.destroy(), model.db.destroy()])
    process.off('SIGINT', interrupt).off('SIGTERM', interrupt)
    removeFolder()
    held.release()
  }
}
