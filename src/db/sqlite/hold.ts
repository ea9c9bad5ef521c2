import { statSync } from 'node:fs'
import Database from 'better-sqlite3'
import { translateError } from './errors.ts'

export interface HeldDatabase {
  copyTo(path: string): Promise<void>
  release(): void
}

const anyRead = 'select count(*) from sqlite_master'

/** The last connection to close writes the log into the file, unless that connection may only read. */
function closeKeepingLog(database: Database.Database): void {
  database.exec(`pragma locking_mode = normal; ${anyRead}`)
  const reader = new Database(database.name, { readonly: true })
  reader.exec(anyRead)
  database.close()
  reader.close()
}

/** Keeps every other process out of the database, and writes nothing to it. Throws `Busy` if one has it open. */
export function holdDatabase(path: string): HeldDatabase {
  // A server that was killed leaves its latest changes in the log.
  const hasLog = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size)
  let opened: Database.Database | undefined
  try {
    opened = new Database(path, { fileMustExist: true, timeout: 0 })
    const database = opened.exec(`${anyRead}; pragma locking_mode = exclusive; begin exclusive; commit`)
    return {
      copyTo: (to) =>
        database.backup(to).then(
          () => {},
          (error) => Promise.reject(translateError(error)),
        ),
      release: () => (hasLog ? closeKeepingLog(database) : void database.close()),
    }
  } catch (error) {
    opened?.close()
    throw translateError(error)
  }
}
