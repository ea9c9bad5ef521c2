// The reading process. A thread is not enough: its memory limit does not count a PDF's decompressed data.
import { constants, setPriority } from 'node:os'
import { isMainThread, parentPort, Worker } from 'node:worker_threads'
import { countPages } from './count-pages.ts'
import type { PdfLimits, PdfRequest } from './reading.ts'

// On a busy machine, visitors' pages come first.
setPriority(constants.priority.PRIORITY_BELOW_NORMAL)

function cpuMs(): number {
  const { user, system } = process.cpuUsage()
  return (user + system) / 1000
}

/** Runs in a thread of its own, because PDF.js does not yield while it parses. */
function watch(): void {
  let timer: NodeJS.Timeout | undefined
  parentPort?.on('message', (limits: PdfLimits | null) => {
    clearInterval(timer)
    if (!limits) return
    const deadline = cpuMs() + limits.cpuMs
    timer = setInterval(() => {
      if (cpuMs() > deadline || process.memoryUsage.rss() > limits.memoryBytes)
        process.kill(process.pid, 'SIGKILL')
    }, 10)
  })
}

function serve(): void {
  // If the server died while this process was loading, no `disconnect` event will come.
  if (!process.connected) return
  const watchdog = new Worker(new URL(import.meta.url))
  process.on('disconnect', () => process.exit())
  process.on('message', async ({ file, limits }: PdfRequest) => {
    watchdog.postMessage(limits)
    const reading = await countPages(file)
    watchdog.postMessage(null)
    process.send?.({ reading, residentBytes: process.memoryUsage.rss() })
  })
}

if (isMainThread) serve()
else watch()
