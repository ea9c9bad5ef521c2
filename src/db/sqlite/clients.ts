import { setTimeout as sleep } from 'node:timers/promises'
import { Unavailable } from '../../services/failures.ts'
import type { DbClient, DbClients } from '../engine/driver.ts'
import { Busy } from './errors.ts'
import { openFile, type SqliteFile } from './file.ts'

/**
 * All clients share one open file. Statements are synchronous, so only an open transaction makes other clients
 * wait. A client that is waiting for another process does not block them.
 */
export function sqliteClients(path: string, timeoutMs: number): DbClients {
  let file: SqliteFile | undefined
  let holder: DbClient | null = null
  const waiting = new Set<() => void>()

  async function whenFree<T>(work: (file: SqliteFile) => T): Promise<T> {
    const deadline = Date.now() + timeoutMs
    for (;;) {
      while (holder) await transactionEnd(deadline)
      try {
        file ??= openFile(path)
        return work(file)
      } catch (error) {
        if (!(error instanceof Busy) || Date.now() >= deadline) throw error
      }
      await sleep(1 + Math.random() * 4)
    }
  }

  function transactionEnd(deadline: number): Promise<void> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        waiting.delete(wake)
        reject(new Unavailable('The database is held by a transaction that has not ended.'))
      }, deadline - Date.now())
      function wake(): void {
        clearTimeout(timer)
        waiting.delete(wake)
        resolve()
      }
      waiting.add(wake)
    })
  }

  function endTransaction(): void {
    holder = null
    for (const wake of waiting) wake()
  }

  // SQLite ends the transaction when the disk is full. Later statements would each commit on their own.
  function transaction(): SqliteFile {
    if (!file?.inTransaction()) throw new Unavailable('The database has rolled the transaction back.')
    return file
  }

  function closeFile(): void {
    file?.close()
    file = undefined
  }

  async function open(): Promise<DbClient> {
    const client: DbClient = {
      execute: async ({ sql, parameters }) =>
        holder === client
          ? transaction().run(sql, parameters)
          : whenFree((file) => file.run(sql, parameters)),
      begin: () =>
        whenFree((file) => {
          file.run('begin immediate')
          holder = client
        }),
      async commit() {
        transaction().run('commit')
        endTransaction()
      },
      async rollback() {
        try {
          if (file?.inTransaction()) file.run('rollback')
        } catch {
          closeFile()
        }
        endTransaction()
      },
      release() {},
    }
    return client
  }

  return { open, close: async () => closeFile() }
}
