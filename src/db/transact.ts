import type { Db } from './database.ts'
import { retryIfRolledBack } from './engine/retry.ts'

/** What waits for each open transaction to commit. */
const followUpsOf = new WeakMap<Db, (() => void)[]>()

/** Runs `work` in a transaction, and again if it was a deadlock's victim. Within a transaction it joins it. */
export function transact<T>(db: Db, work: (trx: Db) => Promise<T>): Promise<T> {
  if (db.isTransaction) return work(db)
  return retryIfRolledBack(async () => {
    const followUps: (() => void)[] = []
    const result = await db.transaction().execute((trx) => {
      followUpsOf.set(trx, followUps)
      return work(trx)
    })
    for (const followUp of followUps) followUp()
    return result
  })
}

/** Runs `work` once the transaction has committed, and never if it is rolled back. Outside one, runs it at once. */
export function afterCommit(db: Db, work: () => void): void {
  const followUps = followUpsOf.get(db)
  if (followUps) followUps.push(work)
  else if (db.isTransaction) throw new Error('afterCommit needs a transaction that `transact` began.')
  else work()
}
