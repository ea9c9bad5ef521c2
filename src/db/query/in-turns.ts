import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from '../database.ts'
import { transact } from '../transact.ts'
import { slicesOf } from './slices.ts'

/** Runs a transaction, and then leaves the database to others for as long as it took. */
export async function oneTurn<T>(db: Db, work: (trx: Db) => Promise<T>): Promise<T> {
  const started = performance.now()
  const result = await transact(db, work)
  await sleep(Math.min(Math.max(performance.now() - started, 5), 200))
  return result
}

/** Splits long work into short transactions, so that nobody waits for the whole of it. */
export async function inTurns<T>(
  db: Db,
  items: T[],
  size: number,
  work: (trx: Db, batch: T[]) => Promise<void>,
): Promise<void> {
  for (const batch of slicesOf(items, size)) await oneTurn(db, (trx) => work(trx, batch))
}
