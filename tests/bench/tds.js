import { fork } from 'node:child_process'
import { once } from 'node:events'
import { packagePath } from '../../src/services/package-root.ts'
import { content, ok } from '../support/given.js'
import { seed, withFolder, withOpenApp } from './installations.js'
import { alternate, asNewVisitor, countdown, medianTime, send } from './measure.js'
import { isQuick, roundSeconds } from './options.js'
import { firstFile, withFloor, withProduct } from './processes.js'
import { attempt, number, printRow, report, reportRatio } from './report.js'
import { timers, uncached } from './scale.js'
import { saveTitle } from './speed.js'

const delayMs = 2
const guides = isQuick ? 4 : 50
const visitorsAtOnce = 32

async function withSlowRelay(DATABASE_URL, work) {
  const relay = fork(packagePath('tests/bench/slow-relay.js'), { env: { DATABASE_URL, DELAY_MS: delayMs } })
  try {
    const [url] = await once(relay, 'message', { signal: AbortSignal.timeout(60_000) })
    return await work(url)
  } finally {
    relay.kill()
  }
}

const tripTimer = (floor) => () => medianTime(() => send(`${floor.url}/trip`))

async function reportDelay(trip, directEnv) {
  const { subject, baseline } = await withFloor(directEnv, (direct) => alternate(trip, tripTimer(direct)))
  const detail = `a bare route with one trip takes ${number(subject)} ms, and ${number(baseline)} without the relay`
  report('Over TDS: what the relay adds to a trip', { value: subject - baseline, unit: ' ms', detail })
}

const pageRequests = (_product, file) => ({
  'details page, uncached': [`/founder-files/${file.slug}`],
  'listing, uncached': ['/founder-files'],
  'CP list': ['/admin/founder-files'],
  'CP tab': [`/admin/founder-files/${file.id}/tabs/ar`, { headers: { 'HX-Request': 'true' } }],
  dashboard: ['/admin'],
})

async function changeTimers(product) {
  const { url, admin } = product
  const draft = `${url}/admin/founder-files/${ok(await admin.post('/admin/founder-files', content)).id}`
  const file = `${url}/admin/founder-files/${(await firstFile(product)).id}`
  const headers = { ...product.headers, Accept: 'application/json' }
  const act = (action) => send(`${file}/${action}`, { method: 'POST', headers })
  async function bringToReview() {
    await saveTitle(file, product)
    await act('submit-for-review')
    await act('pickup')
  }
  return {
    'one-field save': () => medianTime(() => saveTitle(draft, product)),
    Approve: () => medianTime(() => act('approve'), bringToReview),
  }
}

let readers = 0

async function leadsPerSecond({ url }, slugs) {
  const [started, before, isOver] = [performance.now(), readers, countdown(roundSeconds)]
  async function visitor() {
    while (!isOver()) {
      const reader = readers++
      await send(`${url}/founder-files/${slugs[reader % slugs.length]}/download`, {
        method: 'POST',
        status: 201,
        headers: { ...asNewVisitor(), Accept: 'application/json', 'Content-Type': 'application/json' },
        body: JSON.stringify({ email: `visitor${reader}@example.org`, role: 'founder', country: 'MA' }),
      })
    }
  }
  await Promise.all(Array.from({ length: visitorsAtOnce }, visitor))
  return ((readers - before) * 1000) / (performance.now() - started)
}

async function compareLeadRates(product) {
  const slugs = await withOpenApp(product.env, async ({ db }) => {
    const files = db.selectFrom('FounderFile').where('Status', '=', 'published')
    // Some samples have no form, and every guide here must record a lead.
    await db.updateTable('FounderFile').set({ IsGated: true, IsDownloadable: true }).execute()
    return (await files.select('Slug').orderBy('FileNumber').execute()).map(({ Slug }) => Slug)
  })
  if (slugs.length !== guides) throw new Error(`${slugs.length} guides are published.`)
  const rate = (some) => () => leadsPerSecond(product, some)
  return alternate(rate(slugs.slice(0, 1)), rate(slugs), { warmUps: 1 })
}

async function measureOn(product, trip) {
  for (const timersOf of [() => timers(product, pageRequests), () => changeTimers(product)]) {
    await attempt('Over TDS', async () => {
      for (const [name, timer] of Object.entries(await timersOf()))
        await reportRatio(`Over TDS: ${name} ÷ one trip`, 'ms', {}, () => alternate(timer, trip))
    })
  }
  // Last, because the leads' emails keep the server busy afterwards.
  const measure = `Over TDS: leads for one guide ÷ spread over ${guides}`
  await reportRatio(measure, 'a second', { atLeast: 0.8 }, () => compareLeadRates(product))
}

export async function measureTds() {
  if (!process.env.TEST_DATABASE_URL)
    return printRow('Over TDS', '', 'TEST_DATABASE_URL is not set', '', 'skipped')
  const DATABASE_URL = await (await import('../support/tds-databases.js')).blankDatabase()
  await withFolder(async (DATA_DIR) => {
    await seed({ DATA_DIR, DATABASE_URL }, { files: guides, leads: 0 })
    await withSlowRelay(DATABASE_URL, (relayed) => {
      const env = { DATA_DIR, DATABASE_URL: relayed }
      return withFloor(env, async (floor) => {
        await reportDelay(tripTimer(floor), { DATA_DIR, DATABASE_URL })
        await withProduct({ ...env, ...uncached }, (product) => measureOn(product, tripTimer(floor)))
      })
    })
  })
}
