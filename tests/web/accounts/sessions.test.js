import * as assert from 'uvu/assert'
import { updateSession } from '../../../src/db/accounts/sessions.ts'
import { day, hour, minute } from '../../../src/domain/time.ts'
import { accountJobs } from '../../../src/jobs/accounts/jobs.ts'
import { Unavailable } from '../../../src/services/failures.ts'
import { copyOf, isSignedIn, newPassword, signIn } from '../../support/access.js'
import { ok } from '../../support/given.js'
import { password, worldSuite } from '../../support/world.js'

const test = worldSuite('sessions')
const email = 'editor@example.com'
const rows = ({ db }) => db.selectFrom('AdminSession').selectAll().execute()

/** Sessions run on real time, so time passes by moving their rows back. */
async function pass(world, milliseconds) {
  const earlier = (instant) => new Date(Date.parse(instant) - milliseconds).toISOString()
  for (const { Id, CreatedAt, LastSeenAt, ExpiresAt } of await rows(world)) {
    await updateSession(world.db, Id, {
      CreatedAt: earlier(CreatedAt),
      LastSeenAt: earlier(LastSeenAt),
      ExpiresAt: earlier(ExpiresAt),
    })
  }
}

test('the signed-out get neither a row nor a cookie', async (world) => {
  for (const path of ['/admin', '/admin/login', '/admin/forgot-password']) {
    const answer = await world.visitor.page(path, { Cookie: 'ff_session=made-up' })
    assert.is(answer.headers.get('Set-Cookie'), null)
  }
  assert.equal(await rows(world), [])
})

test('the cookie is closed to scripts, and its value is not stored', async (world) => {
  const cookie = (await signIn(world, email)).headers.get('Set-Cookie')
  const [, token] = /^ff_session=([\w-]{43}); Path=\/admin; HttpOnly; SameSite=Lax$/.exec(cookie)
  assert.not.match(JSON.stringify(await rows(world)), token)
})

test('an ordinary request writes nothing and sets no cookie', async (world) => {
  await isSignedIn(world.editor)
  const before = await rows(world)
  assert.is((await world.editor.page('/admin/profile')).headers.get('Set-Cookie'), null)
  assert.equal(await rows(world), before)
})

test('signing in again replaces the token', async (world) => {
  const { client } = await signIn(world, email)
  const old = copyOf(world, client)
  ok(await client.post('/admin/login', { email, password }))
  assert.equal([await isSignedIn(client), await isSignedIn(old)], [true, false])
})

test('signing out ends the session on the server, and a late renewal does not revive it', async (world) => {
  const { client } = await signIn(world, email)
  const [old, [row]] = [copyOf(world, client), await rows(world)]
  ok(await client.post('/admin/logout'))
  await updateSession(world.db, row.Id, { ExpiresAt: row.ExpiresAt })
  assert.not(await isSignedIn(old))
})

test('two idle hours end a session, and work extends it', async (world) => {
  await isSignedIn(world.editor)
  for (let n = 0; n < 2; n++) {
    await pass(world, 119 * minute)
    assert.ok(await isSignedIn(world.editor))
  }
  await pass(world, 2 * hour)
  assert.not(await isSignedIn(world.editor))
  assert.equal(await rows(world), [])
})

test('background polls do not extend it', async (world) => {
  const poll = async () => (await world.editor.fragment('/admin/profile', { 'X-Background': '1' })).status
  await poll()
  await pass(world, 61 * minute)
  assert.is(await poll(), 200)
  await pass(world, 61 * minute)
  assert.is(await poll(), 401)
})

test('twelve hours end it, however busy', async (world) => {
  for (let hours = 0; hours < 12; hours++) {
    assert.ok(await isSignedIn(world.editor), `after ${hours} hours`)
    await pass(world, hour)
  }
  assert.not(await isSignedIn(world.editor))
})

test('moving the fixed clock signs nobody out', async (world) => {
  await isSignedIn(world.editor)
  await world.advance(91 * day)
  assert.ok(await isSignedIn(world.editor))
})

test('the sweep removes expired sessions only', async (world) => {
  await isSignedIn(world.editor)
  await pass(world, 3 * hour)
  await isSignedIn(world.reviewer)
  await accountJobs.recurring[0].run(world.app)
  assert.equal(
    (await rows(world)).map((row) => row.AdminUserId),
    [world.reviewer.admin.id],
  )
})

test('a database outage is a 503, not a sign-out', async ({ app, db, editor }) => {
  await isSignedIn(editor)
  app.db = db.withPlugin({
    transformQuery: ({ node }) => node,
    transformResult() {
      throw new Unavailable('The database is down.')
    },
  })
  const during = await editor.get('/admin/profile')
  app.db = db
  assert.equal([during.status, await isSignedIn(editor)], [503, true])
})

test('a new password needs the old one, and ends every other session', async (world) => {
  const { editor } = world
  const { client: laptop } = await signIn(world, email)
  const change = (currentPassword, fields) =>
    editor.post('/admin/profile/password', { currentPassword, newPassword, ...fields })
  assert.equal((await change('a wrong guess')).errors, ['currentPassword:WRONG_PASSWORD'])
  assert.equal((await change(password, { newPassword: 'Password1234!' })).errors, [
    'newPassword:WEAK_PASSWORD',
  ])
  assert.equal((await change(password, { repeatPassword: 'a slip' })).errors, [
    'repeatPassword:PASSWORDS_DIFFER',
  ])
  const stolen = copyOf(world, editor)

  ok(await change(password))
  assert.match((await editor.page('/admin/profile')).qc('toast').textContent, 'password is changed')
  assert.not((await editor.page('/admin/profile')).qc('toast'))
  assert.equal([await isSignedIn(laptop), await isSignedIn(stolen)], [false, false])
  assert.is((await signIn(world, email)).status, 401)
  assert.is((await signIn(world, email, { password: newPassword })).status, 200)
})

test('admins see their own sessions, and can end one or all the others', async (world) => {
  const { editor, reviewer, visitor: phone } = world
  const headers = {
    'User-Agent': 'Mozilla/5.0 (Linux; Android 14) AppleWebKit/537.36 Chrome/126.0 Mobile Safari/537.36',
  }
  await phone.request('POST', '/admin/login', { json: { email, password }, headers })
  const { client: laptop } = await signIn(world, email)
  const end = (client, id) => client.post('/admin/profile/end-sessions', { currentPassword: password, id })
  const { sessions } = ok(await editor.get('/admin/profile'))
  const { id } = sessions.find(({ device }) => device === 'Chrome · Android')
  assert.is(sessions.length, 3)

  await end(reviewer, id)
  assert.is((await editor.post('/admin/profile/end-sessions', { id })).status, 422)
  assert.ok(await isSignedIn(phone))
  await end(editor, id)
  assert.equal([await isSignedIn(phone), await isSignedIn(laptop)], [false, true])
  await end(editor)
  assert.equal(await Promise.all([laptop, editor, reviewer].map(isSignedIn)), [false, true, true])
})

test.run()
