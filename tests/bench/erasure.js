import { spawnSync } from 'node:child_process'
import { setTimeout as pause } from 'node:timers/promises'
import { ok } from '../support/given.js'
import { install } from '../support/installation.js'
import { runCommand } from '../support/program.js'
import { median } from './measure.js'
import { withProduct } from './processes.js'
import { report } from './report.js'

const [address, superAdmin] = ['reader500000@example.com', 'admin@example.com']

async function command(args, env, stdin) {
  const { code, stdout, stderr } = await runCommand(args, env, stdin)
  if (code !== 0) throw new Error(`${args[0]} failed: ${stderr}`)
  return stdout
}

/** How long each save took, of those that an editor makes one after another until `work` ends. */
async function savesDuring(admin, url, work) {
  const times = []
  let isDone = false
  const ended = Promise.allSettled([work]).then(() => {
    isDone = true
  })
  while (!isDone) {
    const started = performance.now()
    ok(await admin.patch(url, { langs: { en: { title: `A title saved at ${Date.now()}` } } }))
    times.push(performance.now() - started)
    await pause(10)
  }
  await ended
  return times
}

export async function measureErasure() {
  const { env, remove } = await install({}, ['--files', '1', '--leads', '1000000'])
  const account = ['--email', superAdmin, '--name', 'Test Admin', '--role', 'super-admin']
  await command(['user', 'add', ...account, '--password-stdin'], env, 'a long passphrase for measuring')
  await withProduct(env, async ({ admin }) => {
    const url = `/admin/founder-files/${ok(await admin.post('/admin/founder-files')).id}`
    const before = await savesDuring(admin, url, pause(10_000))
    const started = performance.now()
    const erasure = command(['erase-lead', address, '--as', superAdmin, '--yes'], env)
    const times = await savesDuring(admin, url, erasure)
    const seconds = Math.round((performance.now() - started) / 1000)
    if (!(await erasure).includes('Erased 1 lead')) throw new Error('The person was not found.')
    if (spawnSync('grep', ['-rqF', address, env.DATA_DIR]).status !== 1)
      throw new Error('The address is still in the data folder.')
    const detail = `${Math.round(Math.max(...before))} ms before it; median ${Math.round(median(times))} ms over its ${seconds} s`
    report(
      'Slowest save while one of 1,000,000 leads is erased',
      { value: Math.max(...times), unit: ' ms', detail },
      { atMost: 1000 },
    )
  }).finally(remove)
}
