// How much longer visitors wait for a cached page while the installation does something heavy.
import { longImport } from './import.js'
import { sizes, withCopy, withFolder } from './installations.js'
import { alternate, countdown, send, wrk } from './measure.js'
import { roundSeconds } from './options.js'
import { command, firstFile, peakMemory, withProduct } from './processes.js'
import { number, report, reportRatio } from './report.js'

export const withLarge = (work) => withCopy('large', (env) => withProduct(env, work))

/** A function that gives the p99 of a cached page: for one round, or for as long as `during` runs. */
export async function p99Reader(product) {
  const page = `${product.url}/founder-files/${(await firstFile(product)).slug}`
  await wrk(page)
  return async (during) => {
    // After a pause the system has to give the server its memory back, which slows the first second.
    await wrk(page, { seconds: 1 })
    return (await wrk(page, { during })).p99
  }
}

/** A round repeats `work` until it has lasted long enough. `settle` then waits for whatever that has set off. */
export function reportP99(product, when, work, { atMost = 5, settle } = {}) {
  async function repeat() {
    const isOver = countdown(roundSeconds)
    while (!isOver()) await work()
  }
  return reportRatio(`Cached-page p99 ${when} ÷ idle`, 'ms', { atMost }, async () => {
    const p99 = await p99Reader(product)
    return alternate(() => p99(repeat).finally(settle), p99, { warmUps: 0 })
  })
}

const leads = `${number(sizes.large.leads)} leads`

export function measureInsights() {
  return withLarge((product) =>
    reportP99(product, `behind Insights at ${leads}`, () => send(`${product.url}/admin/insights`, product)),
  )
}

export function measureExport() {
  return withLarge(async (product) => {
    const { url, headers, pid } = product
    const download = (signal) => send(`${url}/admin/leads.csv`, { headers, signal })
    const value = await peakMemory(pid, async () => {
      const lines = await download()
      if (lines !== sizes.large.leads + 1) throw new Error(`The export has ${lines} lines.`)
    })
    report(`Resident memory exporting ${leads}`, { value, unit: ' MiB' }, { atMost: 200 })
    // An export does the same work from its first line to its last, so a round need not wait for the end.
    await reportP99(product, `behind an export of ${leads}`, () => {
      const signal = AbortSignal.timeout(roundSeconds * 1000 + 10)
      return download(signal).catch((error) => {
        if (!signal.aborted) throw error
      })
    })
  })
}

export function measureBehindImport() {
  return withCopy('small', (env) =>
    withProduct(env, async (product) => reportP99(product, 'behind an import', await longImport(product))),
  )
}

export function measureBackup() {
  return withLarge((product) =>
    // The backups are removed only at the end, because that is no part of taking one.
    withFolder((folder) => {
      let count = 0
      const backUp = () => command(['backup', `${folder}/${count++}`], product.env)
      return reportP99(product, `behind a backup of ${leads}`, backUp)
    }),
  )
}
