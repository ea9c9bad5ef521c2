import { type ChildProcess, fork } from 'node:child_process'
import { constants, getPriority, setPriority } from 'node:os'
import { second } from '../../domain/time.ts'
import { Unavailable } from '../failures.ts'
import { packagePath } from '../package-root.ts'
import type { PdfMessage, PdfRequest } from './reading.ts'

interface Answer {
  results: unknown[]
  /** Null when the process was killed. The results that it had sent are still good. */
  residentBytes: number | null
}

export interface ReaderProcess {
  /** One request at a time. `wasFresh` means that the process had read nothing before. */
  run(request: PdfRequest): Promise<{ results: unknown[]; wasKilled: boolean; wasFresh: boolean }>
  kill(): void
}

// Uploads come in threes, one per language, so the process waits for the next one before it ends.
const idleMs = 10 * second

function start(): ChildProcess {
  // It parses untrusted files, so it gets none of our secrets and cannot run `eval`.
  const child = fork(packagePath('dist', 'pdf-worker.js'), {
    execArgv: ['--disallow-code-generation-from-strings', '--max-semi-space-size=4'],
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    serialization: 'advanced',
  })
  // Visitors' pages come first. Linux gives each thread its own priority, so it is set before they start.
  if (child.pid) setPriority(child.pid, Math.max(getPriority(), constants.priority.PRIORITY_BELOW_NORMAL))
  child.unref()
  child.channel?.unref()
  return child
}

function ask(child: ChildProcess, request: PdfRequest, patienceMs: number): Promise<Answer> {
  const results: unknown[] = []
  let timer: NodeJS.Timeout | undefined
  return new Promise<Answer>((resolve, reject) => {
    const fail = (cause: unknown): void => {
      child.kill('SIGKILL')
      reject(new Unavailable('The PDF reader failed.', { cause }))
    }
    timer = setTimeout(fail, patienceMs, `It gave no answer within ${patienceMs / second} seconds.`)
    child.removeAllListeners('error').on('error', fail)
    child.on('message', (message: PdfMessage) => {
      if ('result' in message) results.push(message.result)
      else resolve({ results, ...message })
    })
    // Unlike `exit`, `close` comes after the last message.
    child.once('close', (code, signal) =>
      signal === 'SIGKILL'
        ? resolve({ results, residentBytes: null })
        : fail(`It ended with ${signal ?? `code ${code}`}.`),
    )
    child.send(request)
  }).finally(() => {
    clearTimeout(timer)
    child.removeAllListeners('message').removeAllListeners('close')
  })
}

/** A child process that starts when it is needed. `patienceMs` is how long a request may take by the clock. */
export function readerProcess(patienceMs: number): ReaderProcess {
  let current: ChildProcess | undefined
  let idleTimer: NodeJS.Timeout | undefined
  const kill = (): void => void current?.kill('SIGKILL')
  return {
    kill,
    async run(request) {
      clearTimeout(idleTimer)
      const waiting = current?.connected && !current.killed ? current : undefined
      current = waiting ?? start()
      const { results, residentBytes } = await ask(current, request, patienceMs)
      // What one file left in memory must not count against the next.
      if (residentBytes === null || residentBytes > request.limits.memoryBytes / 2) kill()
      else idleTimer = setTimeout(kill, idleMs).unref()
      return { results, wasKilled: residentBytes === null, wasFresh: !waiting }
    },
  }
}
