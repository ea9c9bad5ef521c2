import { existsSync, mkdtempSync, readdirSync, rmSync, statSync } from 'node:fs'
import { availableParallelism, tmpdir } from 'node:os'
import { join, relative } from 'node:path'
import { parseArgs } from 'node:util'
import { runFiles } from './runner/pool.js'
import { describeFile, summarise } from './runner/report.js'

const { values, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: { name: { type: 'string' } },
})
const scratch = mkdtempSync(join(tmpdir(), 'founder-files-run-'))

Object.assign(process.env, {
  TSQL_LOG: join(scratch, 'statements.jsonl'),
  TEST_RUN_ID: Date.now().toString(36) + process.pid,
  WRANGLER_SEND_METRICS: 'false',
  WRANGLER_SEND_ERROR_REPORTS: 'false',
  WRANGLER_HIDE_BANNER: 'true',
  CLOUDFLARE_CF_FETCH_ENABLED: 'false',
  DO_NOT_TRACK: '1',
})

/** Browser tests, then large files, go first, so that no process is left alone with a long one at the end. */
function testFiles(filters) {
  const weight = (file) => statSync(file).size * (file.includes('browser') ? 100 : 1)
  return readdirSync(import.meta.dirname, { recursive: true })
    .filter((name) => name.endsWith('.test.js'))
    .map((name) => relative('.', join(import.meta.dirname, name)))
    .filter((file) => filters.length === 0 || filters.some((filter) => file.includes(relative('.', filter))))
    .sort((a, b) => weight(b) - weight(a))
}

const results = []

function report(result) {
  if (values.name && !result.passed && !result.failed && !result.skipped) return
  results.push(result)
  console.log(describeFile(result))
}

const files = testFiles(filters)
if (files.length === 0)
  report({ file: filters.join(' '), failed: 1, output: 'No test file has such a path.' })

try {
  const processes = Number(process.env.TEST_PROCESSES) || Math.min(availableParallelism(), 4)
  await runFiles(files, { processes, silenceMs: 240_000, name: values.name }, report)
  if (results.length === 0) report({ file: values.name, failed: 1, output: 'No test has such a name.' })
  // The T-SQL parser is slow to load, and tests that use no database should not wait for it.
  if (process.argv.length === 2 || existsSync(process.env.TSQL_LOG)) {
    const { checkStatements } = await import('./runner/statements.js')
    report(await checkStatements(process.env.TSQL_LOG))
  }
} finally {
  rmSync(scratch, { recursive: true })
  if (process.env.TEST_DATABASE_URL) await (await import('./support/tds-databases.js')).dropDatabases()
}

const { text, ok } = summarise(results, { allowSkips: process.env.ALLOW_SKIPS !== '0' })
console.log(text)
process.exitCode = ok ? 0 : 1
