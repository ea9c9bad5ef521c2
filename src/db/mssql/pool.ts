import { Pool, TimeoutError } from 'tarn'
import type { Connection } from 'tedious'
import { Unavailable } from '../../services/failures.ts'
import type { PoolUse } from '../engine/dialect.ts'
import { failover, outlastFailover } from '../engine/retry.ts'
import { Disconnected } from '../errors.ts'
import { loginFailure } from './errors.ts'

export interface ConnectionPool {
  acquire(): Promise<Connection>
  release(connection: Connection): void
  close(): Promise<void>
  use(): PoolUse
  stopWaiting(): void
}

/** At first it waits for a server that is failing over, as a command or a starting server should. */
export function connectionPool(
  create: () => Promise<Connection>,
  size: number,
  timeoutMs: number,
  timing = failover,
): ConnectionPool {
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
  let isPatient = true
  let hasConnected = false

  async function acquire(): Promise<Connection> {
    try {
      const connection = await pool.acquire().promise
      hasConnected = true
      return connection
    } catch (error) {
      if (error instanceof Unavailable) throw error
      if (!(error instanceof TimeoutError)) throw loginFailure(error, hasConnected)
      const Failure = hasConnected ? Disconnected : Unavailable
      throw new Failure('No connection to the database became free in time.', { cause: error })
    }
  }

  function acquirePatiently(): Promise<Connection> {
    let hasWarned = false
    const attempt = (): Promise<Connection> =>
      acquire().catch((error: unknown) => {
        if (error instanceof Disconnected && !hasWarned) {
          console.error(`${error.message}\nIt may be failing over. Trying again for up to a minute.`)
          hasWarned = true
        }
        throw error
      })
    return outlastFailover(attempt, timing)
  }

  return {
    acquire: () => (isPatient ? acquirePatiently() : acquire()),
    release: (connection) => void pool.release(connection),
    close: async () => void (await pool.destroy()),
    use: () => ({ busy: pool.numUsed(), idle: pool.numFree(), waiting: pool.numPendingAcquires() }),
    stopWaiting() {
      isPatient = false
    },
  }
}
