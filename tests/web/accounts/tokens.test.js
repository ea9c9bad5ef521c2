import * as assert from 'uvu/assert'
import { day, minute } from '../../../src/domain/time.ts'
import { emailedLink, enrol, newPassword } from '../../support/access.js'
import { ok } from '../../support/given.js'
import { bearing, scriptOf } from '../../support/tokens.js'
import { tripsOf } from '../../support/trips.js'
import { password, startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('tokens for scripts')
const files = '/admin/founder-files'
const statusOf = async (script) => (await script.get(files)).status
const listOf = async (owner) => ok(await owner.get('/admin/tokens')).items

test('a script works in its owner’s name, and both logs name the owner and the token', async (world) => {
  const { lead, superAdmin, db } = world
  const script = await scriptOf(world, lead, { name: 'Sync R&D' })
  const { id, token, ...shown } = script.token
  assert.equal(shown, {
    name: 'Sync R&D',
    role: 'editorial-lead',
    createdAt: startOfTests,
    expiresAt: '2026-06-08T23:59:59.999Z',
    lastUsedAt: null,
  })
  assert.equal(await listOf(lead), [{ id, ...shown }])

  const file = ok(await script.post(files, { readingTimeMinutes: 9 }))
  const url = `${files}/${file.id}`
  ok(await lead.patch(url, { readingTimeMinutes: 10 }))
  const { items } = ok(await script.get(`${url}/history`))
  assert.equal(
    [items[0], items.at(-1)].map((row) => [row.actorId, row.tokenName]),
    [
      [lead.admin.id, null],
      [lead.admin.id, 'Sync R&D'],
    ],
  )
  ok(await script.post('/admin/topics', { nameEn: 'Exports', nameAr: 'التصدير', nameFr: 'Export' }))
  assert.equal(ok(await script.get('/admin/profile')), { ...lead.admin, token: { id, name: 'Sync R&D' } })
  assert.is(script.cookies.size, 0)
  assert.is((await db.selectFrom('AdminSession').selectAll().execute()).length, 1)
  assert.not.match(
    JSON.stringify(await db.selectFrom('FounderFileToken').selectAll().execute()),
    token.slice(4),
  )

  assert.is((await superAdmin.request('DELETE', `/admin/tokens/${id}`)).status, 404)
  ok(await lead.request('DELETE', `/admin/tokens/${id.toUpperCase()}`))
  const refused = await script.get(files)
  assert.equal([refused.status, refused.json.code], [401, 'UNAUTHENTICATED'])
  assert.match(refused.headers.get('WWW-Authenticate'), 'invalid_token')

  assert.is((await lead.page(`${url}/history`)).qc('history-token').textContent, '(token: Sync R&D)')
  assert.match(
    (await lead.page('/admin/audit')).qc('audit-entry').textContent,
    'by Test Lead (token: Sync R&D)',
  )
  const audit = ok(await superAdmin.get('/admin/audit?subject=token')).items.reverse()
  assert.equal(
    audit.map((row) => [row.subjectName, row.actorName, row.toValue ?? row.eventType]),
    ['token-made', lead.admin.email, shown.role, shown.expiresAt, 'token-revoked'].map((value) => [
      'Sync R&D',
      'Test Lead',
      value,
    ]),
  )
  await world.runJobs()
  const [mail] = await world.mail()
  assert.equal([mail.to, mail.subject], [lead.admin.email, 'A token was made for your Founder Files account'])
})

test('the screen shows a new token once, and keeps what was typed after a refusal', async (world) => {
  const { reviewer, db, url } = world
  const send = (path, form) => reviewer.request('POST', path, { as: 'page', form })
  assert.is((await reviewer.page('/admin/profile')).qc('tokens-link').getAttribute('href'), '/admin/tokens')
  const refused = await send('/admin/tokens', { name: 'Import', role: 'editor', expiresAt: '2026-03-09' })
  assert.equal([refused.status, refused.input('name').value], [422, 'Import'])
  assert.equal(
    refused.all('[name="role"] option').map(({ value }) => value),
    ['editor', 'reviewer'],
  )

  const made = await send('/admin/tokens', { name: 'Import', role: 'editor', expiresAt: '2026-03-10' })
  const waiting = JSON.stringify(await db.selectFrom('AdminSession').select('Data').execute())
  const secret = (await reviewer.page(made.location)).qc('new-token').textContent
  assert.not.match(waiting, secret)
  assert.is(await statusOf(bearing(url, secret)), 200)

  const again = await reviewer.page(made.location)
  assert.not.match(again.text, secret)
  assert.match(again.qc('token-row').textContent, 'Expires on 10 March 2026 · Last used just now')
  await send(again.qc('token-row').querySelector('form').getAttribute('action'), {})
  assert.is(await statusOf(bearing(url, secret)), 401)
})

test('bad input is refused with its cause', async ({ editor }) => {
  const errorsOf = async (fields) =>
    (await editor.post('/admin/tokens', { name: 'Import', ...fields })).errors
  assert.equal(await errorsOf({ name: ' ', role: 'reviewer', expiresAt: startOfTests }), [
    'name:REQUIRED',
    'role:ROLE_TOO_HIGH',
    'expiresAt:TIME_IN_PAST',
  ])
  assert.equal(await errorsOf({ name: 'x'.repeat(61), role: 'owner', expiresAt: 5 }), [
    'name:TOO_LONG',
    'role:UNKNOWN_VALUE',
    'expiresAt:WRONG_TYPE',
  ])
  for (const expiresAt of ['soon', '2027-02-30', '2027-01-01T25:00'])
    assert.equal(await errorsOf({ expiresAt }), ['expiresAt:INVALID_TIME'])
  for (let made = 0; made < 50; made++) ok(await editor.post('/admin/tokens', { name: `Script ${made}` }))
  assert.equal(await errorsOf({}), ['null:TOO_MANY_TOKENS'])
})

test('a token follows its owner’s role, and ends at its expiry', async (world) => {
  const { lead, superAdmin } = world
  const script = await scriptOf(world, lead, { expiresAt: '2026-03-11T12:00:00+03:00' })
  for (const [role, acting] of [
    ['editor', 'editor'],
    ['super-admin', 'editorial-lead'],
  ]) {
    ok(await superAdmin.post(`/admin/accounts/${lead.admin.id}/role`, { role }))
    assert.is(ok(await script.get('/admin/profile')).role, acting)
  }
  await world.advance(day - 1)
  assert.is(await statusOf(script), 200)
  await world.advance(1)
  assert.equal((await script.get(files)).errors, ['null:TOKEN_EXPIRED'])
})

test('recovering or closing an account revokes its tokens, and a change of password does not', async (world) => {
  const { editor, otherEditor, reviewer, otherReviewer, lead, superAdmin, visitor } = world
  const manage = async ({ admin }, action) =>
    ok(await superAdmin.post(`/admin/accounts/${admin.id}/${action}`))
  const scripts = []
  for (const owner of [editor, otherEditor, reviewer, otherReviewer, lead])
    scripts.push(await scriptOf(world, owner))
  await world.runJobs()

  await manage(editor, 'end-sessions')
  await manage(otherEditor, 'deactivate')
  await manage(otherEditor, 'reactivate')
  await manage(reviewer, 'reset-totp')
  const passwords = { newPassword, repeatPassword: newPassword }
  ok(await visitor.post('/admin/forgot-password', { email: otherReviewer.admin.email }))
  ok(await visitor.post(await emailedLink(world, otherReviewer.admin.email), passwords))
  ok(await lead.post('/admin/profile/password', { currentPassword: password, ...passwords }))

  assert.equal(await Promise.all(scripts.map(statusOf)), [401, 401, 401, 401, 200])
  const { items } = ok(await superAdmin.get('/admin/audit?subject=token'))
  assert.is(items.filter((row) => row.eventType === 'token-revoked').length, 4)
})

test('a token never borrows a session, and a proxy’s own bearer token is left alone', async (world) => {
  const { superAdmin } = world
  const { token } = await scriptOf(world, world.editor)
  const sending = (secret) => ({ Authorization: `bearer ${secret}` })
  assert.is((await superAdmin.get('/admin/accounts', sending(token.token))).status, 403)
  assert.is((await superAdmin.get('/admin/accounts', sending(`${token.token}x`))).status, 401)
  assert.is((await superAdmin.get('/admin/accounts', sending('eyJhbGciOi'))).status, 200)
  const headers = { ...sending('eyJhbGciOi'), Origin: 'https://elsewhere.example.org' }
  assert.equal((await superAdmin.request('POST', files, { json: {}, headers })).errors, [
    'null:FOREIGN_ORIGIN',
  ])
})

test('signing a request in is one statement, and use is recorded every five minutes', async (world) => {
  const { editor } = world
  const script = await scriptOf(world, editor)
  const tripsFor = async (client) => (await tripsOf(() => client.get('/admin/no-such-page'))).length

  assert.equal([await tripsFor(editor), await tripsFor(script), await tripsFor(script)], [1, 2, 1])
  await world.advance(5 * minute - 1)
  assert.is(await tripsFor(script), 1)
  await world.advance(1)
  assert.is(await tripsFor(script), 2)
  assert.is((await listOf(editor))[0].lastUsedAt, '2026-03-10T09:05:00.000Z')
})

test('wrong tokens are limited, and a right one still works', { env: { TEST_MODE: '' } }, async (world) => {
  const [script, wrong] = [await scriptOf(world, world.editor), bearing(world.url, 'fft_wrong')]
  for (let tried = 0; tried < 50; tried++) assert.is(await statusOf(wrong), 401)
  assert.equal([await statusOf(wrong), await statusOf(script)], [429, 200])
})

test('where two-step sign-in is required, a token needs it too', {
  env: { REQUIRE_TOTP: '1' },
}, async (world) => {
  await enrol(world.editor)
  const script = await scriptOf(world, world.editor)
  assert.is(await statusOf(script), 200)
  ok(await world.editor.post('/admin/profile/two-step/off', { currentPassword: password }))
  assert.equal((await script.get(files)).errors, ['null:TOTP_REQUIRED'])
})

test.run()
