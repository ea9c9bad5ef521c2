import { closeSync, existsSync, fdatasyncSync, openSync } from 'node:fs'
import Database from 'better-sqlite3'
import { Busy, translateError } from './errors.ts'

const pagesPerFlush = 256

/** Copies the database as it stands at one instant, a few pages at a time, while others go on writing. */
export async function copyDatabase(from: string, to: string): Promise<void> {
  const source = new Database(from, { fileMustExist: true })
  let copy: number | undefined
  // One flush of the whole copy would make the server's commits wait for the disk until it ended.
  function progress(): number {
    copy ??= openSync(to, 'r+')
    fdatasyncSync(copy)
    return pagesPerFlush
  }
  try {
    // An open read keeps the copy at one instant. Without it the copy would start again after every write.
    source.exec('begin; select count(*) from sqlite_master')
    await source.backup(to, { progress })
  } catch (error) {
    throw translateError(error)
  } finally {
    source.close()
    if (copy !== undefined) closeSync(copy)
  }
}

/** Whether another process has the database open, even idly. */
export function isInUse(path: string): boolean {
  if (!existsSync(path)) return false
  const database = new Database(path, { timeout: 0 })
  try {
    database.exec('pragma locking_mode = exclusive; begin exclusive; commit')
    return false
  } catch (error) {
    // A damaged file cannot be locked either, but it must not count as in use: it needs the restore.
    return translateError(error) instanceof Busy
  } finally {
    database.close()
  }
}
