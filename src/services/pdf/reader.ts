import { type ChildProcess, fork } from 'node:child_process'
import { minute, second } from '../../domain/time.ts'
import { Unavailable } from '../failures.ts'
import { inTurn } from '../in-turn.ts'
import { packagePath } from '../package-root.ts'
import { type PdfLimits, type PdfReading, type PdfRequest, pdfLimits } from './reading.ts'

interface Answer {
  reading: PdfReading
  residentBytes: number
}

// Uploads come in threes, one per language, so the process waits for the next one before it ends.
const idleMs = 10 * second
const takeTurn = inTurn()
let idle: { child: ChildProcess; timer: NodeJS.Timeout } | null = null

function takeProcess(): ChildProcess {
  const waiting = idle
  idle = null
  clearTimeout(waiting?.timer)
  if (waiting?.child.connected && !waiting.child.killed) return waiting.child
  // It parses untrusted files, so it gets none of our secrets and cannot run `eval`.
  const child = fork(packagePath('dist', 'pdf-worker.js'), {
    execArgv: ['--disallow-code-generation-from-strings', '--max-semi-space-size=4'],
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  })
  child.unref()
  child.channel?.unref()
  return child
}

function ask(child: ChildProcess, request: PdfRequest): Promise<Answer | null> {
  let timer: NodeJS.Timeout | undefined
  return new Promise<Answer | null>((resolve, reject) => {
    const fail = (cause: unknown): void => {
      child.kill('SIGKILL')
      reject(new Unavailable('The PDF reader failed.', { cause }))
    }
    timer = setTimeout(fail, minute, 'It gave no answer within a minute.')
    child.removeAllListeners('error').on('error', fail)
    child.once('message', (answer) => resolve(answer as Answer))
    child.once('exit', (code, signal) =>
      signal === 'SIGKILL' ? resolve(null) : fail(`It ended with ${signal ?? `code ${code}`}.`),
    )
    child.send(request)
  }).finally(() => {
    clearTimeout(timer)
    child.removeAllListeners('message').removeAllListeners('exit')
  })
}

/** Opens a PDF as a reader would, in another process, one file at a time. */
export function readPdf(file: string, limits: PdfLimits = pdfLimits): Promise<PdfReading> {
  return takeTurn(async () => {
    const child = takeProcess()
    const answer = await ask(child, { file, limits })
    if (!answer) return { fault: 'PDF_TOO_COMPLEX' }
    // What one file left in memory must not count against the next.
    if (answer.residentBytes > limits.memoryBytes / 2) child.kill()
    else idle = { child, timer: setTimeout(() => child.kill(), idleMs).unref() }
    return answer.reading
  })
}
