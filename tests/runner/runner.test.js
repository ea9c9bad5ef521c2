import { join } from 'node:path'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { runFiles } from './pool.js'
import { summarise } from './report.js'

async function run(names, silenceMs = 60_000, name = undefined) {
  const results = []
  const files = names.map((each) => join(import.meta.dirname, 'samples', `${each}.js`))
  await runFiles(files, { processes: 1, silenceMs, name }, (result) => results.push(result))
  return results
}

test('a crash, a file that does not load and a failed hook are failures, and the run goes on', async () => {
  const results = await run(['crashes', 'absent', 'failing-hook', 'mixed'])
  const causes = ['ended (code 0) during: leaves early', 'Cannot find module', 'no server', 'is wrong']
  for (const [index, cause] of causes.entries()) assert.match(results[index].output, cause)

  assert.match(
    summarise(results, { allowSkips: true }).text,
    /\n1 skipped: needs a printer\n1 passed, 4 failed$/,
  )
})

test('a name picks tests in any case, and the hooks of other suites do not run', async () => {
  const results = await run(['crashes', 'failing-hook', 'mixed'], 60_000, 'IS WRONG')
  assert.equal(
    results.map(({ passed, failed, skipped }) => [passed, failed, skipped]),
    [
      [0, 0, 0],
      [0, 0, 0],
      [0, 1, 0],
    ],
  )
})

test('a hang is a failure', async () => {
  const [result] = await run(['hangs'], 1000)
  assert.is(result.failed, 1)
  assert.match(result.output, 'Hung for 1 s')
})

test('a skip fails the run only when skips are not allowed', () => {
  const results = [{ file: 'a', passed: 2, skipped: 1 }]
  assert.is(summarise(results, { allowSkips: true }).ok, true)
  assert.is(summarise(results, { allowSkips: false }).ok, false)
})

test.run()
