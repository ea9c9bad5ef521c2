import { Pool, TimeoutError } from 'tarn'
import type { Connection } from 'tedious'
import { Unavailable } from '../../services/failures.ts'
import type { DbClient, DbClients } from '../engine/driver.ts'
import { retryIfRolledBack } from '../engine/retry.ts'
import { RolledBack } from '../errors.ts'
import { send } from './connection.ts'
import { breaksConnection, translateError, unreachable } from './errors.ts'

export function mssqlClients(create: () => Promise<Connection>, size: number, timeoutMs: number): DbClients {
  const pool = new Pool<Connection>({
    create,
    destroy: (connection) => connection.close(),
    validate: (connection) => !connection.closed,
    min: 0,
    max: size,
    acquireTimeoutMillis: timeoutMs,
    createTimeoutMillis: timeoutMs,
    propagateCreateError: true,
  })
  return { open: async () => clientOn(pool), close: async () => void (await pool.destroy()) }
}

function clientOn(pool: Pool<Connection>): DbClient {
  let current: Connection | undefined
  let inTransaction = false

  function release(): void {
    if (current) pool.release(current)
    current = undefined
  }

  async function use<T>(work: (connection: Connection) => Promise<T>): Promise<T> {
    // After a deadlock the server has ended the transaction. Later statements would each commit on their own.
    if (inTransaction && !current?.inTransaction) throw new RolledBack('The transaction was rolled back.')
    if (!inTransaction && current?.closed) release()
    current ??= await acquire(pool)
    try {
      return await work(current)
    } catch (error) {
      if (breaksConnection(error)) current.close()
      throw translateError(error)
    }
  }

  function runCommand(
    command: 'beginTransaction' | 'commitTransaction' | 'rollbackTransaction',
  ): Promise<void> {
    return use(
      (connection) =>
        new Promise((resolve, reject) => connection[command]((error) => (error ? reject(error) : resolve()))),
    )
  }

  return {
    execute(query) {
      const attempt = () => use((connection) => send(connection, query))
      // A write outside a transaction may be committed already, so it is not retried if the connection broke.
      if (inTransaction) return attempt()
      return retryIfRolledBack(() =>
        attempt().catch((error) => {
          throw current?.closed && query.query.kind !== 'SelectQueryNode' ? withoutRetry(error) : error
        }),
      )
    },
    async begin() {
      await runCommand('beginTransaction')
      inTransaction = true
    },
    async commit() {
      await runCommand('commitTransaction').catch((error) => {
        throw current?.closed ? withoutRetry(error) : error
      })
      inTransaction = false
    },
    async rollback() {
      // Closing the connection makes the server roll back, and the pool replace it.
      if (current?.inTransaction) await runCommand('rollbackTransaction').catch(() => current?.close())
      inTransaction = false
    },
    release,
  }
}

async function acquire(pool: Pool<Connection>): Promise<Connection> {
  try {
    return await pool.acquire().promise
  } catch (error) {
    if (error instanceof Unavailable) throw error
    if (!(error instanceof TimeoutError)) throw unreachable(error)
    throw new Unavailable('No connection to the database became free in time.', { cause: error })
  }
}

/** The server may have committed before the connection broke, so the work must not run again. */
function withoutRetry(error: unknown): unknown {
  return error instanceof RolledBack ? new Unavailable(error.message, { cause: error }) : error
}
