import { spawnSync } from 'node:child_process'
import { setTimeout as pause } from 'node:timers/promises'
import { ok } from '../support/given.js'
import { reportP99, withLarge } from './behind.js'
import { sizes, superAdmin } from './installations.js'
import { median } from './measure.js'
import { roundSeconds } from './options.js'
import { command } from './processes.js'
import { number, report } from './report.js'
import { saveTitle } from './speed.js'

const whom = `one person among ${number(sizes.large.leads)} leads`
let reader = sizes.large.leads / 2

/** Erases a seeded person, and gives their address. */
async function eraseOne({ env }) {
  const address = `reader${reader++}@example.com`
  const printed = await command(['erase-lead', address, '--as', superAdmin, '--yes'], env)
  if (!/Erased [1-9]/.test(printed)) throw new Error('The person was not found.')
  return address
}

/** How long each save took, of those that an editor makes one after another until `work` ends. */
async function savesDuring(product, url, work) {
  const times = []
  let isDone = false
  const ended = Promise.allSettled([work]).then(() => {
    isDone = true
  })
  while (!isDone) {
    const started = performance.now()
    await saveTitle(url, product)
    times.push(performance.now() - started)
    await pause(10)
  }
  await ended
  return times
}

async function measureSaves(product) {
  const url = `${product.url}/admin/founder-files/${ok(await product.admin.post('/admin/founder-files')).id}`
  const before = await savesDuring(product, url, pause(roundSeconds * 1000))
  const started = performance.now()
  const erasure = eraseOne(product)
  const times = await savesDuring(product, url, erasure)
  const seconds = Math.round((performance.now() - started) / 1000)
  if (spawnSync('grep', ['-rqF', await erasure, product.env.DATA_DIR]).status !== 1)
    throw new Error('The address is still in the data folder.')
  const detail = `${Math.round(Math.max(...before))} ms before it; median ${Math.round(median(times))} ms over its ${seconds} s`
  report(
    `Slowest save during the erasure of ${whom}`,
    { value: Math.max(...times), unit: ' ms', detail },
    { atMost: 1000 },
  )
}

/** An installation's first erasure has the most to clean, so each measure has a copy of its own. */
export async function measureErasure() {
  await withLarge(measureSaves)
  await withLarge((product) => reportP99(product, `behind the erasure of ${whom}`, () => eraseOne(product)))
}
