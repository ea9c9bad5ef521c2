import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from '../../../db/database.ts'
import { entriesOnPage, type Head, headOf, markAllUnwritten, markWritten } from '../../../db/leads/ledger.ts'
import type { LedgerEntry } from '../../../domain/leads/ledger.ts'
import { second } from '../../../domain/time.ts'
import { pagePath, readPage, writePage } from '../../../services/blobs/ledger-pages.ts'
import { Unavailable } from '../../../services/failures.ts'
import type { App } from '../../app.ts'
import { keepEarlierKeys } from './fingerprints.ts'
import { replay } from './replay.ts'

/** What this process knows of the ledger. It survives a restore of the database, and so shows one. */
interface Memory {
  /** Where the database and storage last agreed. */
  agreed?: Head
  /** The last page that was seen in storage. */
  lastPage: number
  hasFailed: boolean
  running: Promise<unknown>
  queued?: Promise<void>
}

const memories = new WeakMap<Db, Memory>()
/** How long a person or a job waits for slow storage, where it is safe to go on without it. */
const patienceMs = 2 * second

function memoryOf({ db }: App): Memory {
  const memory = memories.get(db) ?? { lastPage: 0, hasFailed: false, running: Promise.resolve() }
  memories.set(db, memory)
  return memory
}

/** Whether storage has this page as the database knows it. */
export async function agreesOnPage({ db, blobs }: App, page: number): Promise<boolean> {
  if (page === 0) return true
  const idsOf = (entries: LedgerEntry[] | null): string | undefined =>
    entries
      ?.map(({ id }) => id)
      .sort()
      .join()
  return idsOf(await readPage(blobs, page)) === idsOf(await entriesOnPage(db, page))
}

/** Storage may have lost pages, or hold another history. Then both sides are read in full and merged. */
async function verifiedHead(app: App): Promise<Head> {
  const head = await headOf(app.db)
  if (await agreesOnPage(app, head.page)) return head
  app.log.warn(
    { page: head.page },
    'Storage lacks a page of the ledger. It is written again from the database',
  )
  await markAllUnwritten(app.db)
  return headOf(app.db)
}

async function exchange(app: App, memory: Memory): Promise<void> {
  const { db, blobs } = app
  if (!memory.agreed) await keepEarlierKeys(app)
  for (;;) {
    // The head is read first. An entry that is still unwritten after that can be on no page up to the head.
    const head = await verifiedHead(app)
    const pages: LedgerEntry[][] = []
    for (let number = head.page + 1; ; number++) {
      const page = await readPage(blobs, number)
      if (!page) break
      pages.push(page)
      memory.lastPage = Math.max(memory.lastPage, number)
    }
    if (pages.length > 0) {
      await replay(app, pages.flat())
      for (const [index, page] of pages.entries()) await markWritten(db, head.page + index + 1, page)
      continue
    }
    Object.assign(memory, { agreed: head, lastPage: head.page })
    const unwritten = await entriesOnPage(db, null)
    if (unwritten.length === 0) return
    if (await writePage(blobs, head.page + 1, unwritten)) {
      memory.lastPage = head.page + 1
      await markWritten(db, head.page + 1, unwritten)
    }
  }
}

/** Applies what storage has and the database lacks, and writes what storage lacks. Callers share one run. */
export function syncLedger(app: App): Promise<void> {
  const memory = memoryOf(app)
  memory.queued ??= memory.running.then(async () => {
    memory.queued = undefined
    await exchange(app, memory)
    memory.hasFailed = false
  })
  memory.running = memory.queued.catch(() => {
    memory.hasFailed = true
  })
  return memory.queued
}

async function endsSoon(work: Promise<void>): Promise<boolean> {
  const timer = new AbortController()
  const hasEnded = work.then(
    () => true,
    () => false,
  )
  const late = sleep(patienceMs, false, { signal: timer.signal })
  return Promise.race([hasEnded, late]).finally(() => timer.abort())
}

/** Never fails, and never waits long. What is left is in the database, and the server writes it later. */
export async function tryToSyncLedger(app: App): Promise<void> {
  if (!(await endsSoon(syncLedger(app)))) app.log.warn('The ledger and the database are not yet in step')
}

/**
 * Call it before a lead is shown or sent. It returns once the database has all of the ledger. While storage is
 * down, it returns only if this process has seen the two agree, and the database has not gone back since.
 * Give `justRead` if the request has read the head already.
 */
export async function requireLedger(app: App, justRead?: Head): Promise<void> {
  const memory = memoryOf(app)
  const head = justRead ?? (await headOf(app.db))
  const isAsLeft =
    !memory.hasFailed && memory.agreed?.page === head.page && memory.agreed.entryId === head.entryId
  const check = async (): Promise<void> => {
    if (isAsLeft && !(await app.blobs.exists(pagePath(head.page + 1)))) return
    await syncLedger(app)
  }
  const checked = check()
  if ((await endsSoon(checked)) || (memory.agreed && head.page >= memory.lastPage)) return
  await checked.catch((cause: Error) => {
    throw new Unavailable(
      `The ledger of erasures cannot be applied, so leads are held back. ${cause.message}`,
      {
        cause,
      },
    )
  })
}

/** Like `requireLedger`, for what must go on without storage. It waits only while entries are being applied. */
export async function tryLedger(app: App, justRead?: Head): Promise<void> {
  const checked = requireLedger(app, justRead)
  if (!(await endsSoon(checked)) && memoryOf(app).lastPage > (await headOf(app.db)).page)
    await checked.catch(() => {})
}
