// Prints the table of docs/performance.md, which also explains the parts and the flags.
import { spawnSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { measureBackup, measureBehindImport, measureExport, measureInsights } from './behind.js'
import { measureBrowser } from './browser.js'
import { measureErasure } from './erasure.js'
import { measureImport } from './import.js'
import { seedAll } from './installations.js'
import { askedParts, isQuick, roundSeconds } from './options.js'
import { measureOutbox } from './outbox.js'
import { measureDrawing } from './pages.js'
import { attempt, printHeading } from './report.js'
import { measureLeads, measureScale, measureSearch } from './scale.js'
import { measureSpeed } from './speed.js'
import { measureTds } from './tds.js'
import { measureUploads } from './uploads.js'

const wholeRun = {
  speed: measureSpeed,
  scale: measureScale,
  outbox: measureOutbox,
  tds: measureTds,
  insights: measureInsights,
  export: measureExport,
  import: measureBehindImport,
  uploads: measureUploads,
  backup: measureBackup,
  erasure: measureErasure,
  drawing: measureDrawing,
  search: measureSearch,
  sheets: measureImport,
  browser: measureBrowser,
}
// `scale` has the rows of `leads` too.
const parts = { ...wholeRun, leads: measureLeads, seed: seedAll }
const names = askedParts.length > 0 ? askedParts : Object.keys(wholeRun)
const fault =
  (names.some((name) => !Object.hasOwn(parts, name)) && `The parts are ${Object.keys(parts).join(', ')}.`) ||
  (!(Number.isInteger(roundSeconds) && roundSeconds > 0) && '--seconds must be a whole number above 0.') ||
  (spawnSync('wrk', ['--version']).error && 'The benchmark needs wrk on PATH, as from `apt install wrk`.')
if (fault) {
  console.error(fault)
  process.exit(2)
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
)
if (isQuick)
  console.log('This is a quick run. It shows that each part works, and its figures mean nothing.\n')
printHeading()
for (const name of names) {
  const started = performance.now()
  await attempt(`The part "${name}"`, parts[name])
  console.error(`${name} took ${Math.round((performance.now() - started) / 1000)} s`)
}
