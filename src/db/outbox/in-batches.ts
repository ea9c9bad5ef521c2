import { setTimeout as sleep } from 'node:timers/promises'
import { slicesOf } from '../query/slices.ts'

/** The audit rows of one batch must fit SQL Server's 2,100 parameters. */
const batchSize = 150
const pauseMs = 2

/** Changes any number of jobs a few at a time, so that other writers get the lock in between. Adds up the counts. */
export async function inBatches<T>(items: T[], change: (batch: T[]) => Promise<number>): Promise<number> {
  let count = 0
  for (const batch of slicesOf(items, batchSize)) {
    count += await change(batch)
    if (items.length > 1) await sleep(pauseMs)
  }
  return count
}
