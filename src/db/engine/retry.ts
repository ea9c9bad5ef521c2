import { setTimeout as sleep } from 'node:timers/promises'
import { second } from '../../domain/time.ts'
import { CommitUnknown, Disconnected, RolledBack } from '../errors.ts'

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

/** Azure SQL is back within a minute of a failover, and asks for five seconds between attempts. */
export const failover = { lastsMs: 60 * second, pauseMs: 5 * second }

/**
 * Tries `work` until a failover must be over. The work may run again after it was committed, so give only
 * work that does no harm twice, and never a request's: its user would be kept waiting.
 */
export async function outlastFailover<T>(work: () => Promise<T>, timing = failover): Promise<T> {
  let deadline: number | undefined
  for (let attempt = 1; ; attempt++) {
    const isLast = deadline !== undefined && performance.now() > deadline
    try {
      return await work()
    } catch (error) {
      if (isLast || !(error instanceof Disconnected || error instanceof RolledBack)) throw error
      deadline ??= performance.now() + timing.lastsMs
      // One broken connection is no failover yet, and the next may work at once.
      if (attempt > 1 || !(error instanceof CommitUnknown)) await sleep(timing.pauseMs)
    }
  }
}
