import { Kysely, type KyselyPlugin } from 'kysely'
import { type Identities, managedIdentity } from '../services/managed-identity.ts'
import type { Settings } from '../services/settings.ts'
import type { Db, Tables } from './database.ts'
import type { Dialect } from './engine/dialect.ts'

export interface Connection {
  db: Db
  dialect: Dialect
}

type DatabaseSettings = Pick<
  Settings,
  'databaseUrl' | 'dataDir' | 'databasePoolSize' | 'serviceTimeoutMs' | 'azureClientId'
>

/** Opens nothing until the first query. `db.destroy()` closes it. */
export async function connect(
  settings: DatabaseSettings,
  plugins: KyselyPlugin[] = [],
  identities: Identities = managedIdentity,
): Promise<Connection> {
  const dialect = await loadDialect(settings, identities)
  return { db: new Kysely<Tables>({ dialect: dialect.kysely, plugins }), dialect }
}

// Each engine's library costs memory and start-up time, so only the one in use is loaded.
async function loadDialect(settings: DatabaseSettings, identities: Identities): Promise<Dialect> {
  const { databaseUrl, dataDir, databasePoolSize, serviceTimeoutMs } = settings
  if (databaseUrl === null) {
    const { sqliteDialect } = await import('./sqlite/dialect.ts')
    return sqliteDialect(dataDir, serviceTimeoutMs)
  }
  const { mssqlDialect } = await import('./mssql/dialect.ts')
  return mssqlDialect(databaseUrl, databasePoolSize, serviceTimeoutMs, (clientId) =>
    identities(clientId ?? settings.azureClientId),
  )
}
