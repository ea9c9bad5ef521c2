import type { CompiledQuery } from 'kysely'
import type { Connection } from 'tedious'
import type { DbClient, DbClients } from '../engine/driver.ts'
import { retryIfRolledBack } from '../engine/retry.ts'
import { CommitUnknown, RolledBack } from '../errors.ts'
import { send } from './connection.ts'
import { breaksConnection, translateError } from './errors.ts'
import type { ConnectionPool } from './pool.ts'
import { schemaLock } from './schema.ts'

export function mssqlClients(pool: ConnectionPool): DbClients {
  return { open: async () => clientOn(pool), close: pool.close }
}

function onlyReads({ query, sql }: CompiledQuery): boolean {
  return query.kind === 'SelectQueryNode' || /^\s*select\b/i.test(sql)
}

function runCommand(
  connection: Connection,
  command: 'beginTransaction' | 'commitTransaction' | 'rollbackTransaction',
): Promise<void> {
  return new Promise((resolve, reject) => connection[command]((error) => (error ? reject(error) : resolve())))
}

function clientOn(pool: ConnectionPool): DbClient {
  let current: Connection | undefined
  let inTransaction = false
  let isMigrating = false

  function release(): void {
    if (current) pool.release(current)
    current = undefined
  }

  /** If the connection breaks during work that `commits`, the server may have done it. It must not run again. */
  async function use<T>(work: (connection: Connection) => Promise<T>, commits: boolean): Promise<T> {
    // After a deadlock the server has ended the transaction. Later statements would each commit on their own.
    if (inTransaction && (!current?.inTransaction || current.closed))
      throw new RolledBack('The transaction was rolled back.')
    if (current?.closed) release()
    current ??= await pool.acquire()
    try {
      return await work(current)
    } catch (error) {
      const failure = translateError(error)
      if (!breaksConnection(error)) throw failure
      current.close()
      if (!commits) throw failure
      throw new CommitUnknown(`${failure.message} The last change may have been saved.`, { cause: failure })
    }
  }

  return {
    execute(query) {
      // An index on a large table takes minutes, and so does waiting for another instance that builds one.
      isMigrating = inTransaction && (isMigrating || query.sql === schemaLock)
      const attempt = () =>
        use((connection) => send(connection, query, !isMigrating), !inTransaction && !onlyReads(query))
      return inTransaction ? attempt() : retryIfRolledBack(attempt)
    },
    async begin() {
      await use((connection) => runCommand(connection, 'beginTransaction'), false)
      inTransaction = true
      isMigrating = false
    },
    async commit() {
      await use((connection) => runCommand(connection, 'commitTransaction'), true)
      inTransaction = false
    },
    async rollback() {
      // Closing the connection makes the server roll back, and the pool replace it.
      if (current?.inTransaction)
        await runCommand(current, 'rollbackTransaction').catch(() => current?.close())
      inTransaction = false
    },
    release,
  }
}
