// The reading process. A thread is not enough: its memory limit does not count a PDF's decompressed data.
import { isMainThread, parentPort, Worker } from 'node:worker_threads'
import { countPages } from './count-pages.ts'
import type { PdfLimits, PdfMessage, PdfRequest } from './reading.ts'

/** A request ends after this long, so that other PDFs get their turn and the server can stop. */
const pieceMs = 4000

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

// Loaded on demand, because checking an upload needs neither.
async function* resultsOf(request: PdfRequest): AsyncIterable<unknown> {
  if (request.task === 'count') yield await countPages(request.file)
  else if (request.task === 'words') yield* (await import('./read-words.ts')).readWords(request.file, request)
  else if (request.task === 'cover') yield* (await import('./draw-pages.ts')).drawCover(request.file)
  else yield* (await import('./draw-pages.ts')).drawPages(request.file, request)
}

/** Waits until the message has left, because the next page may get this process killed. */
function send(message: PdfMessage): Promise<unknown> {
  return new Promise((resolve) => process.send?.(message, resolve))
}

function serve(): void {
  // If the server died while this process was loading, no `disconnect` event will come.
  if (!process.connected) return
  const watchdog = new Worker(new URL(import.meta.url))
  process.on('disconnect', () => process.exit())
  process.on('message', async (request: PdfRequest) => {
    let endsAt: number | undefined
    watchdog.postMessage(request.limits)
    for await (const result of resultsOf(request)) {
      await send({ result })
      endsAt ??= performance.now() + pieceMs
      if (performance.now() > endsAt) break
      watchdog.postMessage(request.limits)
    }
    watchdog.postMessage(null)
    await send({ residentBytes: process.memoryUsage.rss() })
  })
}

if (isMainThread) serve()
else watch()
