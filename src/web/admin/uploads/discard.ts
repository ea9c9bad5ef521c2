import { finished, type Readable } from 'node:stream'
import { second } from '../../../domain/time.ts'

const idleLimitMs = 3 * second

/**
 * Reads a refused body to its end, unless it stalls or goes far past `maxBytes`. Browsers do not look for an answer
 * while they are sending, so closing the connection early would show as a network error.
 */
export function discardRest(body: Readable, maxBytes: number): Promise<void> {
  return new Promise((resolve) => {
    const idleTimer = setTimeout(stop, idleLimitMs)
    let bytes = 0

    function count(chunk: Buffer): void {
      idleTimer.refresh()
      bytes += chunk.length
      if (bytes > 2 * maxBytes) stop()
    }

    function stop(): void {
      clearTimeout(idleTimer)
      body.off('data', count)
      resolve()
    }

    finished(body, stop)
    body.on('data', count).resume()
  })
}
