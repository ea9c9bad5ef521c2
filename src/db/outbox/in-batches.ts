import { setTimeout as sleep } from 'node:timers/promises'

/** The audit rows of one batch must fit SQL Server's 2,100 parameters. */
const batchSize = 150
const pauseMs = 2

/** Changes any number of jobs a few at a time, so that other writers get the lock in between. Adds up the counts. */
export async function inBatches<T>(items: T[], change: (batch: T[]) => Promise<number>): Promise<number> {
  let count = 0
  for (let at = 0; at < items.length; at += batchSize) {
    count += await change(items.slice(at, at + batchSize))
    if (items.length > 1) await sleep(pauseMs)
  }
  return count
}
