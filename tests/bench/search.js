import { openApp } from '../../src/cli/open-app.ts'
import { readSettings } from '../../src/cli/settings.ts'
import { ok } from '../support/given.js'
import { install } from '../support/installation.js'
import { indexSamples, searchPath, staffSearchPath } from '../support/search.js'
import { alternate, medianTime, send } from './measure.js'
import { withProduct } from './processes.js'
import { ratio, report } from './report.js'

// The seeded files repeat twelve guides, so each of these has ten times the matches among 2,000.
const queries = {
  'a word in every file': 'sample',
  'a rare word, only in a PDF': 'vesting',
  'two words': 'first customers',
}

/** The queries are English, so only the English PDFs are read. */
async function indexPdfs(env) {
  const { app, close } = await openApp(readSettings(env))
  await indexSamples(app, ['en']).finally(close)
}

async function withFiles(count, work) {
  const { env, remove } = await install({ PAGE_CACHE_MB: '0' }, ['--files', String(count)])
  return indexPdfs(env)
    .then(() => withProduct(env, work))
    .finally(remove)
}

export function measureSearch() {
  return withFiles(200, (small) =>
    withFiles(2000, async (large) => {
      for (const [where, pathOf] of Object.entries({ site: searchPath, CP: staffSearchPath })) {
        for (const [name, query] of Object.entries(queries)) {
          const path = pathOf(query)
          const timer =
            ({ url, headers }) =>
            () =>
              medianTime(() => send(url + path, { headers }), 100)
          const { total } = ok(await large.admin.get(path))
          if (total === 0) throw new Error(`${path} finds nothing.`)
          const measured = ratio(await alternate(timer(large), timer(small)), 'ms')
          report(`At 2,000 files: ${where} search, ${name} (${total} matches)`, measured, { atMost: 2 })
        }
      }
    }),
  )
}
