import { register } from 'node:module'
import { pathToFileURL } from 'node:url'
import { inspect } from 'node:util'

// With this set before uvu loads, `test.run()` only queues its suite.
globalThis.UVU_DEFER = true
register('./resolve.js', import.meta.url)
const { notes, test } = await import('./uvu.js')

async function runFile(file, name) {
  const { skipReasons, hookErrors } = Object.assign(notes, { name, skipReasons: [], hookErrors: [] })
  const suites = []
  globalThis.UVU_QUEUE = [suites]
  await import(pathToFileURL(file).href)
  if (suites.length === 0) throw new Error('The file does not call test.run().')
  // Tests added after the file's last `run()` would otherwise count as the next file's.
  test.run()

  const result = { passed: 0, failed: 0, skipped: 0, failures: '' }
  for (const suite of suites) {
    const [errors, passed, skipped, total] = await suite()
    result.passed += passed
    result.failed += total - passed
    result.skipped += skipped
    if (errors !== true) result.failures += errors
  }
  return { ...result, skipReasons, failures: [result.failures, ...hookErrors].join('\n') }
}

process.on('message', async ({ file, name }) => {
  const result = await runFile(file, name).catch((error) => ({
    failed: 1,
    broken: true,
    failures: inspect(error),
  }))
  process.send({ result })
})
process.on('disconnect', () => process.exit())
