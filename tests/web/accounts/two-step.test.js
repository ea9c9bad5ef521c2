import * as assert from 'uvu/assert'
import { codeFor, copyOf, emailedLink, enrol, isSignedIn, newPassword, signIn } from '../../support/access.js'
import { ok } from '../../support/given.js'
import { password, worldSuite } from '../../support/world.js'

const test = worldSuite('two-step sign-in')
const email = 'editor@example.com'
const path = '/admin/profile/two-step'

test('turning it on takes the password and a right code, and the key survives a mistake', async ({
  editor,
}) => {
  const { secret, uri } = ok(await editor.get(path))
  assert.is(new URL(uri).searchParams.get('secret'), secret.replaceAll(' ', ''))
  assert.equal((await editor.post(path, { code: codeFor(secret) })).errors, [
    'currentPassword:WRONG_PASSWORD',
  ])

  const refused = await editor.submit(path, { code: codeFor(secret, 5), currentPassword: password })
  assert.equal([refused.status, refused.qc('totp-secret').textContent], [422, secret])
  assert.is(ok(await editor.get('/admin/profile')).hasTotp, false)
})

test('turning it on ends other sessions, and stores neither key nor codes in the clear', async (world) => {
  const { client: laptop } = await signIn(world, email)
  const { secret, recoveryCodes } = await enrol(world.editor)
  assert.equal([await isSignedIn(world.editor), await isSignedIn(laptop)], [true, false])

  const tables = ['AdminTotp', 'AdminRecoveryCode', 'AdminSession']
  const stored = JSON.stringify(
    await Promise.all(tables.map((name) => world.db.selectFrom(name).selectAll().execute())),
  )
  for (const value of [secret, ...recoveryCodes])
    assert.not.match(stored.toUpperCase(), value.replace(/[ -]/g, '').toUpperCase())
})

test('the password alone opens nothing, and the code gives a new token', async (world) => {
  const { secret } = await enrol(world.editor)
  const first = await signIn(world, email)
  assert.equal([first.status, first.errors], [401, ['code:CODE_REQUIRED']])
  assert.not(await isSignedIn(first.client))
  assert.equal((await first.client.post('/admin/login/code', {})).errors, ['code:WRONG_CODE'])

  const halfway = copyOf(world, first.client)
  const inArabicDigits = codeFor(secret, 1)
    .replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit])
    .replace(/.../, '$& ')
  ok(await first.client.post('/admin/login/code', { code: inArabicDigits }))
  assert.equal([await isSignedIn(first.client), await isSignedIn(halfway)], [true, false])
})

test('a code works once, even when it is sent twice at once', async (world) => {
  const { secret, code, recoveryCodes } = await enrol(world.editor)
  assert.is((await signIn(world, email, { code })).status, 401)
  for (const each of [codeFor(secret, 1), recoveryCodes[3]]) {
    const answers = await Promise.all([
      signIn(world, email, { code: each }),
      signIn(world, email, { code: each }),
    ])
    assert.equal(answers.map(({ status }) => status).sort(), [200, 401])
  }
  assert.is(ok(await world.editor.get(path)).codesLeft, 9)
})

test('new recovery codes replace the old, and are no use to another account', async (world) => {
  const old = (await enrol(world.editor)).recoveryCodes
  await enrol(world.reviewer)
  const { recoveryCodes } = ok(
    await world.editor.post(`${path}/recovery-codes`, { currentPassword: password }),
  )
  assert.is((await signIn(world, email, { code: old[0] })).status, 401)
  assert.is((await signIn(world, 'reviewer@example.com', { code: recoveryCodes[0] })).status, 401)
  assert.is((await signIn(world, email, { code: recoveryCodes[0] })).status, 200)
})

test('five wrong codes stop the next', { env: { TEST_MODE: '' } }, async (world) => {
  const { secret } = await enrol(world.editor)
  for (let n = 0; n < 5; n++)
    assert.is((await signIn(world, email, { code: codeFor(secret, 9) })).status, 401)
  assert.is((await signIn(world, email, { code: codeFor(secret, 1) })).status, 429)
})

test('a password reset does not get round it', async (world) => {
  await enrol(world.editor)
  ok(await world.visitor.post('/admin/forgot-password', { email }))
  const answer = await world.visitor.submit(await emailedLink(world, email), { newPassword })
  assert.match(answer.location, '/admin/login/code')
  assert.not(await isSignedIn(world.visitor))
})

test('its owner turns it off with the password; a Super Admin resets it for others only', async (world) => {
  const { editor, reviewer, superAdmin } = world
  await Promise.all([editor, reviewer, superAdmin].map(enrol))
  assert.is((await editor.post(`${path}/off`)).status, 422)
  ok(await editor.post(`${path}/off`, { currentPassword: password }))
  assert.is((await signIn(world, email)).status, 200)

  ok(await superAdmin.post(`/admin/accounts/${reviewer.admin.id}/reset-totp`))
  assert.not(await isSignedIn(reviewer))
  assert.is((await signIn(world, 'reviewer@example.com')).status, 200)
  assert.is(
    (await superAdmin.post(`/admin/accounts/${superAdmin.admin.id}/reset-totp`)).json.code,
    'OWN_TOTP',
  )
})

test('where it is required, nothing else opens until it is on', { env: { REQUIRE_TOTP: 'true' } }, async ({
  editor,
}) => {
  assert.is((await editor.page('/admin/founder-files')).location, path)
  const refused = await editor.post('/admin/founder-files')
  assert.equal([refused.status, refused.errors], [403, ['null:TOTP_REQUIRED']])
  await enrol(editor)
  assert.is((await editor.post('/admin/founder-files')).status, 201)
})

test.run()
