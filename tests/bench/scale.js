import { ok } from '../support/given.js'
import { sizes, withCopy } from './installations.js'
import { leadRequests, longestWait, reportRequests } from './leads.js'
import { alternate, asNewVisitor, medianTime, send } from './measure.js'
import { withProduct } from './processes.js'
import { attempt, number, report, reportRatio } from './report.js'
import { searchRequests } from './search.js'

const fileRequests = (_product, file) => ({
  listing: ['/founder-files'],
  'a topic’s listing': ['/founder-files/topics/early-stage'],
  'CP list': ['/admin/founder-files'],
  'Leads tab': [`/admin/founder-files/${file.id}/leads`, { headers: { 'HX-Request': 'true' } }],
  dashboard: ['/admin'],
  // Without the acknowledgements Archive makes all its checks, and then refuses.
  'archive check': [
    `/admin/founder-files/${file.id}/archive`,
    { method: 'POST', status: 422, headers: { Accept: 'application/json' } },
  ],
})

/** Each public request is rendered, and may name its visitor. */
export const uncached = { PAGE_CACHE_MB: '0', TRUSTED_PROXIES: '127.0.0.1' }

/** By name, a function that times each request. The first file has the most leads. */
export async function timers(product, requestsOf) {
  const { items } = ok(await product.admin.get('/admin/founder-files?q=%231'))
  const file = items.find(({ fileNumber }) => fileNumber === 1)
  const timer = (path, options) => () =>
    medianTime(() =>
      send(product.url + path, {
        ...options,
        headers: { ...product.headers, ...asNewVisitor(), ...options?.headers },
      }),
    )
  return Object.fromEntries(
    Object.entries(await requestsOf(product, file)).map(([name, request]) => [name, timer(...request)]),
  )
}

const at = `At ${number(sizes.large.files)} files and ${number(sizes.large.leads)} leads`

function withBothSizes(work) {
  const withSize = (size, use) => withCopy(size, (env) => withProduct({ ...env, ...uncached }, use))
  return withSize('large', (large) => withSize('small', (small) => work(large, small)))
}

function compare(large, small, requestsOf, atMost) {
  return attempt(`${at}: ${requestsOf.name}`, async () => {
    const [inLarge, inSmall] = [await timers(large, requestsOf), await timers(small, requestsOf)]
    for (const name of Object.keys(inLarge)) {
      await reportRatio(`${at} ÷ at a tenth: ${name}`, 'ms', { atMost }, () =>
        alternate(inLarge[name], inSmall[name]),
      )
    }
  })
}

export function measureScale() {
  return withBothSizes(async (large, small) => {
    await compare(large, small, fileRequests, 1.5)
    await measureLeadsOn(large, small)
  })
}

async function measureLeadsOn(large, small) {
  await compare(large, small, leadRequests, 1.5)
  await compare(large, small, reportRequests, 2)
  const value = await longestWait(large)
  report(`${at}: longest wait behind a slow filter`, { value, unit: ' ms' }, { atMost: 1000 })
}

export const measureLeads = () => withBothSizes(measureLeadsOn)
export const measureSearch = () => withBothSizes((large, small) => compare(large, small, searchRequests, 2))
