import * as assert from 'uvu/assert'
import { day, hour, second } from '../../../src/domain/time.ts'
import { emailedLink, isSignedIn, newPassword, signIn } from '../../support/access.js'
import { createClient } from '../../support/client.js'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('accounts')
const invitee = { name: 'ليلى <b>', email: 'invitee@example.com', role: 'reviewer', lang: 'ar' }
const act = (client, { id }, action, body) => client.post(`/admin/accounts/${id}/${action}`, body)

test('an invitation comes in the invitee’s language, survives being opened, and works once', async (world) => {
  const { superAdmin, visitor } = world
  assert.is((await superAdmin.post('/admin/accounts', invitee)).status, 201)
  assert.is((await signIn(world, invitee.email)).status, 401)
  const link = await emailedLink(world, invitee.email)
  assert.match((await world.mail())[0].subject, 'حسابك')
  assert.is((await visitor.page(link)).find('html').dir, 'rtl')
  assert.equal((await visitor.post(link, { newPassword: 'short' })).errors, ['newPassword:WEAK_PASSWORD'])

  const other = createClient(world.url)
  const answers = await Promise.all([visitor, other].map((client) => client.post(link, { newPassword })))
  assert.equal(answers.map(({ status }) => status).sort(), [200, 404])
  assert.is((await signIn(world, invitee.email, { password: newPassword })).json.role, 'reviewer')
  assert.match((await superAdmin.page('/admin/accounts')).find('table').textContent, invitee.name)
})

test('a bad invitation names every field, and the form keeps what was typed', async ({ superAdmin }) => {
  const bad = await superAdmin.post('/admin/accounts', { name: ' ', email: 'nobody', role: 'owner' })
  assert.equal(bad.errors, ['name:REQUIRED', 'email:INVALID_EMAIL', 'role:UNKNOWN_VALUE'])
  assert.is(bad.json.errors[0].message_en, 'Name required')

  const taken = await superAdmin.submit('/admin/accounts', { ...invitee, email: 'EDITOR@example.com' })
  assert.equal([taken.status, taken.input('name').value], [422, invitee.name])
  assert.match(taken.qc('error-summary').textContent, 'already exists')
})

test('an invitation lasts seven days, and a reset link an hour', async (world) => {
  const invited = ok(await world.superAdmin.post('/admin/accounts', invitee))
  for (const [account, lifetime] of [
    [invited, 7 * day],
    [world.editor.admin, hour],
  ]) {
    ok(await act(world.superAdmin, account, 'send-link'))
    const link = await emailedLink(world, account.email)
    await world.advance(lifetime - second)
    assert.is((await world.visitor.page(link)).status, 200)
    await world.advance(second)
    assert.is((await world.visitor.post(link, { newPassword })).status, 404)
  }
})

test('a forgotten password gets one answer for any address, and mail for an account only', async (world) => {
  const { visitor, editor } = world
  const ask = (email) => visitor.post('/admin/forgot-password', { email })
  await isSignedIn(editor)
  assert.is((await ask('Editor@example.com')).text, (await ask('nobody@example.com')).text)
  const first = await emailedLink(world, editor.admin.email)
  assert.equal(
    (await world.mail()).map(({ to }) => to),
    [editor.admin.email],
  )
  await ask(editor.admin.email)

  ok(await visitor.post(await emailedLink(world, editor.admin.email), { newPassword }))
  assert.equal([await isSignedIn(visitor), await isSignedIn(editor)], [true, false])
  assert.is((await visitor.page(first)).status, 404)
})

test('the form cannot flood an inbox', { env: { TEST_MODE: '' } }, async ({ visitor }) => {
  for (const email of ['editor@example.com', 'nobody@example.com']) {
    const answers = await Promise.all(
      [1, 2, 3, 4].map(() => visitor.post('/admin/forgot-password', { email })),
    )
    assert.equal(answers.map(({ status }) => status).sort(), [200, 200, 200, 429])
  }
})

test('deactivation ends sessions and links, and reactivation brings neither back', async (world) => {
  const { superAdmin, editor } = world
  await isSignedIn(editor)
  await act(superAdmin, editor.admin, 'send-link')
  const link = await emailedLink(world, editor.admin.email)

  ok(await act(superAdmin, editor.admin, 'deactivate'))
  assert.is((await act(superAdmin, editor.admin, 'send-link')).json.code, 'ACCOUNT_DEACTIVATED')
  ok(await act(superAdmin, editor.admin, 'reactivate'))
  assert.equal([await isSignedIn(editor), (await world.visitor.page(link)).status], [false, 404])
  assert.is((await signIn(world, editor.admin.email)).status, 200)
})

test('a new role holds from the next request, and a Super Admin can sign anyone out', async ({
  superAdmin,
  lead,
}) => {
  assert.is((await lead.get('/admin/sponsors')).status, 200)
  ok(await act(superAdmin, lead.admin, 'role', { role: 'editor' }))
  assert.is((await lead.get('/admin/sponsors')).status, 403)
  ok(await act(superAdmin, lead.admin, 'end-sessions'))
  assert.not(await isSignedIn(lead))
})

test('the last Super Admin stays, even with another invited', async ({ superAdmin }) => {
  ok(await superAdmin.post('/admin/accounts', { ...invitee, role: 'super-admin' }))
  assert.is((await act(superAdmin, superAdmin.admin, 'deactivate')).json.code, 'LAST_SUPER_ADMIN')
  assert.is(
    (await act(superAdmin, superAdmin.admin, 'role', { role: 'editor' })).json.code,
    'LAST_SUPER_ADMIN',
  )
  assert.is((await superAdmin.get('/admin/accounts')).status, 200)
})

test('two Super Admins cannot remove each other at once', async ({ superAdmin, lead, db }) => {
  ok(await act(superAdmin, lead.admin, 'role', { role: 'super-admin' }))
  await isSignedIn(lead)
  await Promise.all([act(superAdmin, lead.admin, 'deactivate'), act(lead, superAdmin.admin, 'deactivate')])
  const left = await db.selectFrom('AdminUser').select('IsActive').where('Role', '=', 'super-admin').execute()
  assert.is(left.filter((row) => row.IsActive).length, 1)
})

test('an unknown account is a 404', async ({ superAdmin }) => {
  for (const id of ['nobody', crypto.randomUUID()])
    assert.is((await act(superAdmin, { id }, 'deactivate')).status, 404)
})

test('the profile sets name, language and time zone, and nothing else', async ({ editor }) => {
  const wanted = { name: 'Renamed', lang: 'ar', timeZone: 'Africa/Cairo' }
  ok(await editor.post('/admin/profile', { ...wanted, role: 'super-admin', email: 'other@example.com' }))
  const { sessions: _, ...profile } = ok(await editor.get('/admin/profile'))
  assert.equal(profile, { ...editor.admin, ...wanted, hasTotp: false })
  assert.is((await editor.page('/admin/profile')).find('html').dir, 'rtl')
  assert.equal((await editor.post('/admin/profile', { timeZone: 'Mars/Olympus' })).errors, [
    'timeZone:UNKNOWN_TIME_ZONE',
  ])
})

test('an emailed link works with a mark that a message glued to its end', async (world) => {
  ok(await world.visitor.post('/admin/forgot-password', { email: world.editor.admin.email }))
  const link = await emailedLink(world, world.editor.admin.email)
  assert.is((await world.visitor.page(`${link}\u200f`)).status, 200)
  ok(await world.visitor.post(`${link}،`, { newPassword }))
})

test.run()
