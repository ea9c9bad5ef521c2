import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { packagePath } from '../../src/services/package-root.ts'
import { runCommand } from '../support/program.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('an operator’s mistakes')

test('a mistyped DATA_DIR is named, and nothing is made there', async ({ dataDir }) => {
  const [DATA_DIR, out] = [join(dataDir, 'mistyped'), join(dataDir, 'out')]
  const eraseLead = ['erase-lead', 'a@example.org', '--as', 'b@example.com', '--yes']
  for (const args of [['doctor'], ['backup', out], ['export', out], eraseLead, ['adopt']]) {
    const { code, stdout, stderr } = await runCommand(args, { DATA_DIR })
    assert.match(stdout + stderr, /There is no (installation|database) in \S+mistyped\. Check DATA_DIR/)
    assert.equal([args[0], code, existsSync(DATA_DIR), existsSync(out)], [args[0], 1, false, false])
  }

  mkdirSync(DATA_DIR)
  writeFileSync(join(DATA_DIR, 'founder-files.sqlite'), '')
  assert.match((await runCommand(['backup', out], { DATA_DIR })).stderr, 'There is no installation')
  assert.equal(readdirSync(DATA_DIR), ['founder-files.sqlite'])
})

test('erase-lead says when it did not find the address', async ({ given, env, superAdmin }) => {
  await given.lead(await given.publishedFile(), { email: 'reader@example.org' })
  const erase = (...args) => runCommand(['erase-lead', ...args, '--as', superAdmin.admin.email], env)
  for (const flags of [[], ['--yes']]) {
    const { code, stdout } = await erase('raeder@example.org', ...flags)
    assert.is(code, 0)
    assert.match(stdout, 'The address was not found.')
  }
  assert.match((await erase('reader@example.org', '--yes')).stdout, /^Erased 1 lead(?!.*not found)/s)
})

test('--version prints the version, and needs no settings', async () => {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8'))
  const { code, stdout } = await runCommand(['--version'], { NODE_ENV: 'production' })
  assert.equal([code, stdout], [0, `${version}\n`])
})

test.run()
