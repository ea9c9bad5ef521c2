import { Unavailable } from './failures.ts'

type TakeTurn = <T>(work: () => Promise<T>) => Promise<T>

/** A queue: each task starts when the one before it has succeeded or failed. */
export function inTurn(): TakeTurn {
  let last: Promise<unknown> = Promise.resolve()
  return (work) => {
    const result = last.then(work)
    last = result.catch(() => {})
    return result
  }
}

/** The same with a limit. While the queue holds `limit` tasks, a new one fails as `Unavailable`. */
export function inTurnUpTo(limit: number, message: string): TakeTurn {
  const takeTurn = inTurn()
  let waiting = 0
  return async (work) => {
    if (waiting >= limit) throw new Unavailable(message)
    waiting += 1
    return takeTurn(work).finally(() => {
      waiting -= 1
    })
  }
}
