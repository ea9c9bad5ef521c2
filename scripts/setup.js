// Installs and builds whatever is missing or out of date. It runs before any dependency exists, so it
// is plain JavaScript, and it writes to stderr alone, so a command's own output can be piped.
import { spawnSync } from 'node:child_process'
import { existsSync, lstatSync, readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const buildInputs = ['src', 'migrations', 'static', 'views', 'scripts', 'package-lock.json']

/** @param {string} path @returns {number} */
function changedAt(path) {
  if (!existsSync(path)) return 0
  const stats = statSync(path)
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : []
  return Math.max(stats.mtimeMs, ...inside)
}

/** @param {string} command @returns {void} */
function run(command) {
  const env = { ...process.env, WRANGLER_SEND_METRICS: 'false', SCARF_ANALYTICS: 'false' }
  const { status } = spawnSync(command, { shell: true, stdio: ['ignore', 2, 2], env })
  if (status !== 0) process.exit(status ?? 1)
}

const [major, minor] = process.versions.node.split('.').map(Number)
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Founder Files needs Node 20.19 or later, and this is ${process.version}.`)
  process.exit(1)
}

// A linked node_modules belongs to another checkout, which keeps it up to date.
const isLinked = lstatSync('node_modules', { throwIfNoEntry: false })?.isSymbolicLink()
if (!isLinked && changedAt('node_modules/.package-lock.json') < changedAt('package-lock.json')) {
  console.error('Installing dependencies. The SQLite driver may take two minutes to compile.')
  run('npm ci --include=dev')
}
if (changedAt('dist/.built') < Math.max(...buildInputs.map(changedAt))) {
  // A file that is saved while the build runs must count as newer than the build.
  const startedAt = new Date()
  run('npm run -s build')
  writeFileSync('dist/.built', '')
  utimesSync('dist/.built', startedAt, startedAt)
}
