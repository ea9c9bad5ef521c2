import { existsSync } from 'node:fs'
import { findArrangement, refuseIfWaiting } from '../db/adoption/arrangement.ts'
import { type Connection, connect } from '../db/connect.ts'
import { sqlitePath } from '../db/sqlite/file.ts'
import type { Settings } from '../services/settings.ts'
import { CommandError } from './command.ts'
import { peekSettings, readSettings } from './settings.ts'

export class NoInstallation extends CommandError {
  constructor({ databaseUrl, dataDir }: Settings) {
    const place = databaseUrl ? 'this database. Check DATABASE_URL' : `${dataDir}. Check DATA_DIR`
    super(`There is no installation in ${place}. To start a new one, run serve or migrate.`)
  }
}

/** Ask this before any query, because the first one makes the file. */
export function lacksDatabaseFile({ databaseUrl, dataDir }: Settings): boolean {
  return !databaseUrl && !existsSync(sqlitePath(dataDir))
}

/** Creates nothing. */
export async function requireInstallation(settings: Settings, connection: Connection): Promise<void> {
  const arrangement = lacksDatabaseFile(settings) ? null : await findArrangement(connection)
  if (!arrangement || arrangement.kind === 'empty') throw new NoInstallation(settings)
  refuseIfWaiting(arrangement)
}

/** The settings of the installation that the environment names, which must exist. */
export async function installedSettings(): Promise<Settings> {
  const settings = peekSettings(process.env)
  const connection = await connect(settings)
  await requireInstallation(settings, connection).finally(() => connection.db.destroy())
  return readSettings(process.env)
}
