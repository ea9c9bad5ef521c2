import { setImmediate as nextTurn } from 'node:timers/promises'

/** Await the result between the steps of long work. About once a millisecond it lets waiting requests be served. */
export function pacer(): () => Promise<void> {
  let since = performance.now()
  return async () => {
    if (performance.now() - since < 1) return
    await nextTurn()
    since = performance.now()
  }
}
