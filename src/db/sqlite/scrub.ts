import { fdatasync, fstatSync, openSync, readSync, statSync, writeSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { setImmediate as letOthersRun, setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { Unavailable } from '../../services/failures.ts'
import { slicesOf } from '../query/slices.ts'
import { Busy } from './errors.ts'
import { openFile, type SqliteFile } from './file.ts'
import { freePages, maxPages, type Range, unusedInTree } from './unused-space.ts'

/*
 * `secure_delete` zeroes a row where it lies. But when SQLite splits or merges pages, it leaves copies of the rows
 * that it moved in their unused parts. VACUUM removes these, and stops every writer until it has copied the whole
 * file. So they are zeroed in place, a few pages at a time. That is safe because:
 *
 * - only bytes that hold no data change, so a reader or a crash meets the same database;
 * - pages are written only under the write lock and with the log fully copied back, when nothing else writes them;
 * - each turn ends in a commit, which makes every other connection drop its cached pages.
 */

const pagesPerTurn = 500
/** SQLite keeps no data in the page at this offset, and Windows forbids reading it. */
const lockByte = 2 ** 30

/** Closing any descriptor of a file drops all locks that the process has on it, SQLite's too. So none is closed. */
const descriptors = new Map<string, number>()

function descriptorOf(path: string): number {
  const { dev, ino } = statSync(path, { bigint: true })
  const descriptor = descriptors.get(`${dev}:${ino}`) ?? openSync(path, 'r+')
  descriptors.set(`${dev}:${ino}`, descriptor)
  return descriptor
}

function pragma(file: SqliteFile, name: string): number {
  return Number(Object.values(file.run(`pragma ${name}`).rows[0] ?? {})[0])
}

/** Removes what deleted rows have left in the file and its log, while others go on reading and writing. */
export async function scrub(path: string, timeoutMs: number): Promise<void> {
  const files: SqliteFile[] = []
  const connect = (): Promise<SqliteFile> =>
    untilFree(timeoutMs, async () => {
      const file = openFile(path)
      files.push(file)
      return file
    })
  try {
    const [writer, reader] = [await connect(), await connect()]
    await untilFree(timeoutMs, async () => forgetSamples(writer))
    if (pragma(reader, 'auto_vacuum') > 0 || pragma(reader, 'page_count') > maxPages)
      await untilFree(timeoutMs, async () => writer.run('vacuum'))
    else await zeroUnusedSpace(path, writer, reader, timeoutMs)
    await untilFree(timeoutMs, async () => {
      if (pragma(reader, 'wal_checkpoint(truncate)') !== 0) throw new Busy('The log is in use.')
    })
  } finally {
    for (const file of files) file.close()
  }
}

async function untilFree<T>(timeoutMs: number, work: () => Promise<T>): Promise<T> {
  const deadline = Date.now() + timeoutMs
  do {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof Busy)) throw error
    }
    await sleep(5 + Math.random() * 10)
  } while (Date.now() < deadline)
  throw new Unavailable(
    'Another process is using the database, so its files may still hold deleted rows. Run this again.',
  )
}

/** If anyone has run ANALYZE, SQLite has kept some addresses as samples of their index. */
function forgetSamples(file: SqliteFile): void {
  if (file.run("select 1 from sqlite_master where name = 'sqlite_stat4'").rows.length > 0)
    file.run("delete from sqlite_stat4 where tbl = 'DownloadLead'")
}

async function zeroUnusedSpace(
  path: string,
  writer: SqliteFile,
  reader: SqliteFile,
  timeoutMs: number,
): Promise<void> {
  const [descriptor, pageSize] = [descriptorOf(path), pragma(reader, 'page_size')]
  const [buffer, zeros] = [Buffer.alloc(pageSize), Buffer.alloc(pageSize)]
  const offsetOf = (number: number): number => (number - 1) * pageSize

  function readPage(number: number): Buffer {
    return buffer.fill(0, readSync(descriptor, buffer, 0, pageSize, offsetOf(number)))
  }

  function staleParts(number: number, free: Map<number, number>): Range[] {
    if (number < 2 || offsetOf(number) === lockByte) return []
    const [page, start] = [readPage(number), free.get(number)]
    const unused: Range[] = start === undefined ? unusedInTree(page) : [[start, pageSize]]
    return unused.filter(([from, to]) => page.compare(zeros, from, to, from, to) !== 0)
  }

  /** Takes the write lock, and brings the file up to date. `work` may then read and write its pages. */
  async function locked<T>(work: (free: Map<number, number>) => T, first?: () => Promise<void>): Promise<T> {
    await untilFree(timeoutMs, async () => writer.run('begin immediate'))
    try {
      await first?.()
      for (let tries = 1; !copyLogBack(reader); tries++) {
        if (tries === 10) throw new Busy('A reader keeps the log from being copied back.')
        await sleep(2)
      }
      const result = work(freePages(readPage))
      writer.run(`pragma user_version = ${pragma(writer, 'user_version')}`)
      writer.run('commit')
      return result
    } finally {
      if (writer.inTransaction()) writer.run('rollback')
    }
  }

  function zero(numbers: Iterable<number>, free: Map<number, number>): void {
    for (const number of numbers)
      for (const [from, to] of staleParts(number, free))
        writeSync(descriptor, zeros, 0, to - from, offsetOf(number) + from)
  }

  /** It takes no lock, so it only names the pages to look at again. */
  async function suspects(free: Map<number, number>): Promise<number[]> {
    const found: number[] = []
    for (let number = 2, last = fstatSync(descriptor).size / pageSize; number <= last; number++) {
      if (staleParts(number, free).length > 0) found.push(number)
      if (number % pagesPerTurn === 0) await letOthersRun()
    }
    return found
  }

  const inTurn = <T>(work: (free: Map<number, number>) => T): Promise<T> =>
    untilFree(timeoutMs, () => locked(work))
  const pages = await suspects(await inTurn((free) => free))
  for (const some of slicesOf(pages, pagesPerTurn)) {
    await inTurn((free) => zero(some, free))
    await Promise.all([promisify(fdatasync)(descriptor), sleep(15)])
  }

  // SQLite may meanwhile have given a stale page the number of one that was done. An open read makes the log keep
  // every page that changes during a second search, so the last turn misses none.
  await untilFree(timeoutMs, async () => {
    const free = await inTurn((free) => free)
    try {
      reader.run('begin')
      reader.run('select count(*) from sqlite_master')
      const left = await suspects(free)
      await locked(
        (free) => zero(new Set(left), free),
        async () => {
          for (const number of await pagesInLog(path, pageSize)) left.push(number)
          reader.run('commit')
        },
      )
    } finally {
      if (reader.inTransaction()) reader.run('rollback')
    }
  })
  await promisify(fdatasync)(descriptor)
}

function copyLogBack(file: SqliteFile): boolean {
  const [row] = file.run('pragma wal_checkpoint(passive)').rows as Record<string, number>[]
  return row?.busy === 0 && row.log === row.checkpointed
}

/** The log is a header of 32 bytes, and then pages that each follow 24 bytes which start with their number. */
async function pagesInLog(path: string, pageSize: number): Promise<number[]> {
  const log = await open(`${path}-wal`)
  try {
    const [numbers, header] = [[] as number[], Buffer.alloc(4)]
    for (let at = 32; readSync(log.fd, header, 0, 4, at) === 4; at += 24 + pageSize)
      numbers.push(header.readUInt32BE(0))
    return numbers
  } finally {
    await log.close()
  }
}
