import { ok } from '../support/given.js'
import { install } from '../support/installation.js'
import { leadRequests, longestWait } from './leads.js'
import { alternate, medianTime, send } from './measure.js'
import { skipSeededPdfs } from './pages.js'
import { peakMemory, withProduct } from './processes.js'
import { ratio, report } from './report.js'
import { firstFile } from './speed.js'

const fileRequests = (_product, file) => ({
  listing: ['/founder-files'],
  'CP list': ['/admin/founder-files'],
  'Leads tab': [`/admin/founder-files/${file.id}/leads`, { headers: { 'HX-Request': 'true' } }],
  dashboard: ['/admin'],
  // Without the acknowledgements Archive makes all its checks, and then refuses.
  'archive check': [
    `/admin/founder-files/${file.id}/archive`,
    { method: 'POST', status: 422, headers: { Accept: 'application/json' } },
  ],
})

/** By name, a function that times each request. The first file has the most leads. */
async function timers(product, requestsOf) {
  const file = ok(await product.admin.get('/admin/founder-files?q=%231')).items.find(
    ({ fileNumber }) => fileNumber === 1,
  )
  const timer = (path, options) => () =>
    medianTime(() =>
      send(product.url + path, { ...options, headers: { ...product.headers, ...options?.headers } }),
    )
  return Object.fromEntries(
    Object.entries(await requestsOf(product, file)).map(([name, request]) => [name, timer(...request)]),
  )
}

async function withInstallation(files, leads, work) {
  const { env, remove } = await install({ PAGE_CACHE_MB: '0' }, [
    '--files',
    String(files),
    '--leads',
    String(leads),
  ])
  await skipSeededPdfs({ env })
  return withProduct(env, work).finally(remove)
}

function compare({ env }, ...groups) {
  const at = 'At 2,000 files and 1,000,000 leads'
  return withInstallation(2000, 1_000_000, (large) =>
    withProduct({ ...env, PAGE_CACHE_MB: '0' }, async (small) => {
      for (const requestsOf of groups) {
        const [inLarge, inSmall] = [await timers(large, requestsOf), await timers(small, requestsOf)]
        for (const name of Object.keys(inLarge))
          report(`${at}: ${name}`, ratio(await alternate(inLarge[name], inSmall[name]), 'ms'), {
            atMost: 1.5,
          })
      }
      const value = await longestWait(large)
      report(`${at}: longest wait behind a slow filter`, { value, unit: ' ms' }, { atMost: 1000 })
    }),
  )
}

export const measureScale = (installation) => compare(installation, fileRequests, leadRequests)
export const measureLeads = (installation) => compare(installation, leadRequests)

export function measureExport() {
  return withInstallation(1, 1_000_000, async (product) => {
    const url = `${product.url}/admin/founder-files/${(await firstFile(product)).id}/leads.csv`
    const value = await peakMemory(product.pid, async () => {
      const lines = await send(url, { headers: product.headers })
      if (lines !== 1_000_001) throw new Error(`The export has ${lines} lines.`)
    })
    report('Resident memory exporting 1,000,000 leads', { value, unit: ' MiB' }, { atMost: 200 })
  })
}
