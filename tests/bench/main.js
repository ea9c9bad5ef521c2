// Prints the table of docs/performance.md. Name parts, as in `npm run bench -- speed scale`, to run only those.
import { spawnSync } from 'node:child_process'
import { cpus, totalmem } from 'node:os'
import { install } from '../support/installation.js'
import { measureBrowser } from './browser.js'
import { measureErasure } from './erasure.js'
import { measureDrawing, skipSeededPdfs } from './pages.js'
import { measureExport, measureLeads, measureScale } from './scale.js'
import { measureSearch } from './search.js'
import { measureSpeed } from './speed.js'
import { measureUploads } from './uploads.js'

const parts = {
  speed: measureSpeed,
  scale: measureScale,
  leads: measureLeads,
  search: measureSearch,
  uploads: measureUploads,
  drawing: measureDrawing,
  export: measureExport,
  erasure: measureErasure,
  browser: measureBrowser,
}
// `scale` has the rows of `leads` too.
const names =
  process.argv.length > 2 ? process.argv.slice(2) : Object.keys(parts).filter((name) => name !== 'leads')
const fault =
  (names.some((name) => !parts[name]) && `The parts are ${Object.keys(parts).join(', ')}.`) ||
  (spawnSync('wrk', ['--version']).error && 'The benchmark needs wrk on PATH, as from `apt install wrk`.')
if (fault) {
  console.error(fault)
  process.exit(2)
}

console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}\n`,
)
console.log('| Measure | Target | Measured | |\n|---|---|---|---|')
// `search` makes installations of its own.
const isShared = names.some((name) => name !== 'search')
const installation = isShared ? await install({}, ['--files', '200', '--leads', '100000']) : null
try {
  if (installation) await skipSeededPdfs(installation)
  for (const name of names) await parts[name](installation)
} finally {
  installation?.remove()
}
