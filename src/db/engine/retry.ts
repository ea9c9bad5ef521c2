import { setTimeout as sleep } from 'node:timers/promises'
import { RolledBack } from '../errors.ts'

const attempts = 6
const firstPauseMs = 20

/** Pauses are random, so that two transactions that deadlocked do not retry at the same moment. */
export async function retryIfRolledBack<T>(work: () => Promise<T>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work()
    } catch (error) {
      if (!(error instanceof RolledBack) || attempt === attempts) throw error
      await sleep(firstPauseMs * 2 ** attempt * Math.random())
    }
  }
}
