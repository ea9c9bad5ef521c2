import { setTimeout as sleep } from 'node:timers/promises'

/** WebDriver has no events, so this asks until the answer is truthy and no error. */
export async function until(what, ask) {
  const deadline = Date.now() + 60_000
  let cause
  while (Date.now() < deadline) {
    try {
      const answer = await ask()
      if (answer) return answer
    } catch (error) {
      cause = error
    }
    await sleep(100)
  }
  throw new Error(`Gave up waiting for ${what}. ${cause?.message ?? ''}`)
}
