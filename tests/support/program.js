import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { packagePath } from '../../src/services/package-root.ts'

// `.ci/installed` names the program of a package that it has installed.
const program = process.env.TEST_PROGRAM ?? packagePath('dist/main.js')

function launch(args, env, nodeOptions = []) {
  const child = spawn(process.execPath, [...nodeOptions, program, ...args], {
    env: { PATH: process.env.PATH, ...env },
  })
  const output = { stdout: '', stderr: '' }
  for (const name of Object.keys(output))
    child[name].setEncoding('utf8').on('data', (text) => {
      output[name] += text
    })
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }))
  return { child, output, ended }
}

/** Runs a command of the built program. `env` is all that it sees; a world's `env` makes it work on that world. */
export function runCommand(args, env, stdin = '') {
  const { child, ended } = launch(args, env)
  child.stdin.on('error', () => {}).end(stdin)
  return ended
}

/** Starts the built server in a process of its own, and resolves once it is ready. */
export async function startProgram(env, nodeOptions) {
  const { child, output, ended } = launch(['serve'], { PORT: '0', ...env }, nodeOptions)
  /** Resolves with the match once the server has written it. */
  const printed = (pattern) =>
    new Promise((resolve, reject) => {
      function look() {
        const match = output.stdout.match(pattern)
        if (match) resolve(match)
        else child.stdout.once('data', look)
      }
      look()
      ended.then(({ code, stderr }) => reject(new Error(`The server ended with ${code}: ${stderr}`)))
    })
  const [, url] = await printed(/serving at (\S+)\/founder-files/)
  return {
    url,
    output,
    printed,
    pid: child.pid,
    stop(signal = 'SIGTERM') {
      child.kill(signal)
      return ended
    },
  }
}
