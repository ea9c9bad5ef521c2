import { MssqlAdapter, MssqlIntrospector, sql } from 'kysely'
import type { Identities } from '../../services/managed-identity.ts'
import type { Db } from '../database.ts'
import type { CombiningAdapter } from '../engine/combined.ts'
import type { Dialect } from '../engine/dialect.ts'
import { driverFor } from '../engine/driver.ts'
import { parseDatabaseUrl } from './address.ts'
import { batchOf } from './batch.ts'
import { mssqlClients } from './clients.ts'
import { columnsOf } from './columns.ts'
import { TsqlCompiler } from './compiler.ts'
import { openConnection } from './connection.ts'
import { connectionPool } from './pool.ts'
import { schemaLock, types } from './schema.ts'

class TsqlAdapter extends MssqlAdapter implements CombiningAdapter {
  readonly combine = batchOf

  /** Our compiler writes it as OUTPUT. Without this, Kysely would drop the rows. */
  override get supportsReturning(): boolean {
    return true
  }
}

export function mssqlDialect(
  databaseUrl: string,
  poolSize: number,
  timeoutMs: number,
  identities: Identities,
): Dialect {
  const address = parseDatabaseUrl(databaseUrl)
  const pool = connectionPool(() => openConnection(address, timeoutMs, identities), poolSize, timeoutMs)
  return {
    name: 'SQL Server',
    types,
    kysely: {
      createDriver: () => driverFor(mssqlClients(pool)),
      createQueryCompiler: () => new TsqlCompiler(),
      createAdapter: () => new TsqlAdapter(),
      createIntrospector: (db) => new MssqlIntrospector(db),
    },
    hasTable,
    columnsOf,
    lockSchema: async (trx) => void (await sql.raw(schemaLock).execute(trx)),
    // The server's log, backups and DBCC checks belong to its administrator.
    forgetDeleted: async () => {},
    findCorruption: async () => [],
    poolUse: pool.use,
    stopWaiting: pool.stopWaiting,
  }
}

async function hasTable(db: Db, name: string): Promise<boolean> {
  const { rows } = await sql`select 1 as found where object_id(${name}, N'U') is not null`.execute(db)
  return rows.length > 0
}
