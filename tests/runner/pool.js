import { fork } from 'node:child_process'
import { join } from 'node:path'

const lastWordsMs = 200

/** Shares the files among long-lived processes, since loading the application takes longer than most files. */
export async function runFiles(files, { processes, silenceMs, name }, report) {
  const queue = [...files]
  async function lane() {
    let child
    for (let file = queue.shift(); file; file = queue.shift()) {
      child ??= startWorker()
      const { broken, ...result } = await runFile(child, file, silenceMs, name)
      report(result)
      if (broken) child = stopWorker(child)
    }
    if (child) stopWorker(child)
  }
  await Promise.all(Array.from({ length: processes }, lane))
}

function startWorker() {
  const child = fork(join(import.meta.dirname, 'worker.js'), { execArgv: ['--import', 'tsx'], silent: true })
  // A worker that has died is reported through its exit.
  return child.on('error', () => {})
}

/** The worker leaves when its channel closes, which lets its exit hooks clean up. A stuck one is killed. */
function stopWorker(child) {
  if (child.connected) child.disconnect()
  const timer = setTimeout(() => child.kill('SIGKILL'), 3000).unref()
  child.once('exit', () => clearTimeout(timer))
  child.stdout.unref()
  child.stderr.unref()
}

function runFile(child, file, silenceMs, name) {
  const startedAt = Date.now()
  let output = ''
  let step = 'loading the file'

  return new Promise((resolve) => {
    const timer = setTimeout(() => abandon(`Hung for ${silenceMs / 1000} s`), silenceMs)
    const collect = (chunk) => {
      output += chunk
    }
    const onExit = (code, signal) => abandon(`The process ended (${signal ?? `code ${code}`})`)

    function onMessage({ started, result }) {
      if (result) return finish(result)
      step = started
      timer.refresh()
    }

    function abandon(reason) {
      finish({ failed: 1, broken: true, failures: `${reason} during: ${step}` })
    }

    function finish({ failures = '', ...result }) {
      clearTimeout(timer)
      child.off('message', onMessage).off('exit', onExit)
      // Output comes down other pipes than the result, and may be a moment behind it.
      setTimeout(
        () => {
          for (const stream of [child.stdout, child.stderr]) stream.off('data', collect)
          resolve({ ...result, file, ms: Date.now() - startedAt, output: `${output}\n${failures}` })
        },
        result.failed ? lastWordsMs : 0,
      )
    }

    for (const stream of [child.stdout, child.stderr]) stream.setEncoding('utf8').on('data', collect)
    if (child.exitCode !== null || child.signalCode) return onExit(child.exitCode, child.signalCode)
    child.on('message', onMessage).on('exit', onExit).send({ file, name })
  })
}
