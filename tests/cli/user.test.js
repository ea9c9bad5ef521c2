import * as assert from 'uvu/assert'
import { newPassword, signIn } from '../support/access.js'
import { runCommand } from '../support/program.js'
import { worldSuite } from '../support/world.js'

const test = worldSuite('user add')
const add = (email, role) => [
  'user',
  'add',
  '--email',
  email,
  '--name',
  'سارة',
  '--role',
  role,
  '--password-stdin',
]

test('adds an account that can sign in, however the password’s line ends', async (world) => {
  for (const [n, typed] of [newPassword, `\uFEFF${newPassword}\r\n`].entries()) {
    const { code, stderr } = await runCommand(add(`New${n}@Example.com`, 'reviewer'), world.env, typed)
    assert.is(code, 0, stderr)
    const { json } = await signIn(world, `new${n}@example.com`, { password: newPassword })
    assert.equal([json.name, json.role], ['سارة', 'reviewer'])
  }
})

test('says all that is wrong, and exits with 1', async ({ env }) => {
  const bad = await runCommand(add('new@example.com', 'owner'), env, 'short\n')
  assert.is(bad.code, 1)
  assert.match(bad.stderr, /editor, reviewer, editorial-lead, super-admin.*\n.*at least 12/)
  assert.match(
    (await runCommand(add('editor@example.com', 'editor'), env, newPassword)).stderr,
    'already exists',
  )
  assert.match((await runCommand(['user', 'add'], env)).stderr, 'Usage')
})

test('the help lists the roles, and a role may be written as the control panel shows it', async ({ env }) => {
  assert.match((await runCommand(['user', 'add', '--help'], {})).stdout, 'editorial-lead, super-admin')
  const { stdout } = await runCommand(add('new@example.com', 'Super Admin'), env, newPassword)
  assert.is(stdout, 'Added new@example.com as super-admin.\n')
})

test.run()
