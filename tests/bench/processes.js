import { spawn, spawnSync } from 'node:child_process'
import { once } from 'node:events'
import { openSync, readFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { setTimeout as pause } from 'node:timers/promises'
import { packagePath } from '../../src/services/package-root.ts'
import { ok } from '../support/given.js'
import { signIn } from '../support/installation.js'
import { runCommand } from '../support/program.js'

/** Runs a command of the built program, which must succeed, and gives what it printed. */
export async function command(args, env, stdin) {
  const { code, stdout, stderr } = await runCommand(args, env, stdin)
  if (code !== 0) throw new Error(`${args[0]} failed: ${stderr}`)
  return stdout
}

async function freePort() {
  const server = createServer()
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Its log goes to a file, as reading a pipe would take processor time from the measurement. */
async function withProcess(args, env, work) {
  const PORT = String(await freePort())
  const logFile = join(env.DATA_DIR, `${PORT}.log`)
  const log = openSync(logFile, 'w')
  const child = spawn(process.execPath, args, { env: { ...env, PORT }, stdio: ['ignore', log, 'inherit'] })
  const ended = once(child, 'close')
  const url = `http://127.0.0.1:${PORT}`
  try {
    while (!(await fetch(`${url}/healthz`).catch(() => null))?.ok) {
      if (child.exitCode !== null) throw new Error(`${args.join(' ')} did not start.`)
      await pause(50)
    }
    return await work({ url, pid: child.pid, env })
  } finally {
    child.kill()
    await ended
    // The log goes with its folder, so any errors are shown here.
    spawnSync('grep', ['-am3', '"level":"error"', logFile], { stdio: ['ignore', 2, 2] })
  }
}

export function withFloor(env, work) {
  const loader = env.DATABASE_URL ? ['--import', 'tsx'] : []
  return withProcess([...loader, packagePath('tests/bench/floor.js')], env, work)
}

/** The built product, with its default settings but for `env`, and a signed-in `admin` whose `headers` wrk can use. */
export function withProduct(env, work) {
  return withProcess([packagePath('dist/main.js'), 'serve'], env, async (server) => {
    const admin = await signIn(server.url)
    return work({
      ...server,
      admin,
      headers: { Cookie: [...admin.cookies.values()].join('; '), Origin: server.url },
    })
  })
}

export async function firstFile({ admin }) {
  return ok(await admin.get('/admin/founder-files?status=published')).items[0]
}

function residentMiB(pid) {
  try {
    const own = Number(/VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0) / 1024
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean)
    return children.reduce((sum, child) => sum + residentMiB(child), own)
  } catch {
    return 0
  }
}

/** The most resident memory that a process and its children held together during `work`. Linux only. */
export async function peakMemory(pid, work) {
  let peak = residentMiB(pid)
  if (peak === 0) throw new Error('Memory is read from /proc, which this system does not have.')
  const timer = setInterval(() => {
    peak = Math.max(peak, residentMiB(pid))
  }, 25)
  await work().finally(() => clearInterval(timer))
  return peak
}
