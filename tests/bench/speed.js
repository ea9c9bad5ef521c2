import { content, ok } from '../support/given.js'
import { withCopy } from './installations.js'
import { alternate, medianTime, send, wrk } from './measure.js'
import { firstFile, peakMemory, withFloor, withProduct } from './processes.js'
import { report, reportRatio } from './report.js'

function reportRate(measure, atLeast, floor, url, headers = {}) {
  return reportRatio(`${measure} ÷ floor`, 'a second', { atLeast }, async () => {
    const answer = await fetch(url, { headers: { ...headers, 'Accept-Encoding': 'identity' } })
    await send(`${floor.url}/page`, { method: 'PUT', body: Buffer.from(await answer.arrayBuffer()) })
    const rate = (address) => async () => (await wrk(address, { headers })).perSecond
    return alternate(rate(url), rate(`${floor.url}/page`))
  })
}

let saves = 0

/** Saves a new title, as JSON. */
export function saveTitle(url, { headers }) {
  return send(url, {
    method: 'PATCH',
    headers: { ...headers, Accept: 'application/json', 'Content-Type': 'application/json' },
    body: JSON.stringify({ langs: { en: { title: `A title, take ${saves++}` } } }),
  })
}

async function reportMemory(measure, { pid }, work) {
  report(measure, { value: await peakMemory(pid, work), unit: ' MiB' }, { atMost: 140 })
}

async function measureCached(floor, product) {
  const { url, admin, headers } = product
  const { slug, id } = await firstFile(product)
  await reportMemory('Resident memory under page load', product, async () => {
    await reportRate('Details page, cached', 0.85, floor, `${url}/founder-files/${slug}`)
    await reportRate('Listing, cached', 0.85, floor, `${url}/founder-files`)
  })
  const tab = `${url}/admin/founder-files/${id}/tabs/ar`
  await reportRate('CP tab fragment, signed in', 0.06, floor, tab, { ...headers, 'HX-Request': 'true' })

  const draft = `${url}/admin/founder-files/${ok(await admin.post('/admin/founder-files', content)).id}`
  const save = (address) => () => medianTime(() => saveTitle(address, product))
  await reportRatio('One-field save, durable ÷ a bare route that commits one row', 'ms', { atMost: 5 }, () =>
    alternate(save(draft), save(`${floor.url}/commit`), { warmUps: 10 }),
  )
}

async function measureRendered(floor, product) {
  const page = `${product.url}/founder-files/${(await firstFile(product)).slug}`
  await reportMemory('Resident memory under page load, cache off', product, () =>
    reportRate('Details page, rendered on every request', 0.12, floor, page),
  )
}

export function measureSpeed() {
  return withCopy('small', (env) =>
    withFloor(env, async (floor) => {
      await withProduct(env, (product) => measureCached(floor, product))
      await withProduct({ ...env, PAGE_CACHE_MB: '0' }, (product) => measureRendered(floor, product))
    }),
  )
}
