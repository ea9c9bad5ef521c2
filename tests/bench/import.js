import { randomUUID } from 'node:crypto'
import { ok } from '../support/given.js'
import { csvOf, rowFor } from '../support/sheets.js'
import { withCopy } from './installations.js'
import { summary } from './measure.js'
import { isQuick } from './options.js'
import { withProduct } from './processes.js'
import { reportRatio } from './report.js'

/** Imports that many new guides, and gives the seconds that it took. */
async function importNew({ admin }, count) {
  const stem = `guide-${randomUUID().slice(0, 8)}`
  const sheet = csvOf(Array.from({ length: count }, (_, n) => rowFor(`${stem}-${n}`)))
  const started = performance.now()
  const { created } = ok(await admin.upload('/admin/import', sheet))
  if (created !== count) throw new Error(`The import created ${created} files of ${count}.`)
  return (performance.now() - started) / 1000
}

/** Gives a function that runs one import of several seconds. */
export async function longImport(product) {
  return () => importNew(product, isQuick ? 40 : 500)
}

export function measureImport() {
  const [few, many] = isQuick ? [10, 100] : [200, 2000]
  const timed = (count) =>
    withCopy('empty', (env) => withProduct(env, (product) => importNew(product, count)))
  return reportRatio('An import of 2,000 rows, against one of 200', 's', { atMost: 12 }, async () => {
    const [before, subject, after] = [await timed(few), await timed(many), await timed(few)]
    return summary([before, after].map((baseline) => [subject, baseline]))
  })
}
