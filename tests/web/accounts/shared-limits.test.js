import * as assert from 'uvu/assert'
import { startServer } from '../../../src/cli/server.ts'
import { returnUse, takeUse } from '../../../src/db/accounts/sign-in-limits.ts'
import { hour, minute, plus } from '../../../src/domain/time.ts'
import { realTime } from '../../../src/services/real-time.ts'
import { enrol, signIn } from '../../support/access.js'
import { createClient } from '../../support/client.js'
import { placesHolding } from '../../support/search-data.js'
import { password, signedIn, startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Sign-in limits that processes share', { env: { TEST_MODE: '' } })
const email = 'editor@example.com'

/** Sends `count` requests at once, in turn to two servers on one database, and counts those that were let in. */
async function onTwoServers(world) {
  const { app, stop } = await startServer(world.env)
  world.defer(stop)
  const urls = [world.url, app.settings.publicUrl]
  return async (count, send) => {
    const answers = await Promise.all(Array.from({ length: count }, (_, n) => send({ url: urls[n % 2] })))
    assert.equal(
      answers.filter(({ status }) => status >= 500),
      [],
    )
    return answers.filter(({ status }) => status !== 429).length
  }
}

test('two servers allow no more guesses or resets together than one does', async (world) => {
  const letIn = await onTwoServers(world)
  await enrol(world.editor)
  assert.is(await letIn(8, (server) => signIn(server, email, { code: 'not a code' })), 5)
  assert.is(await letIn(14, (server) => signIn(server, 'reviewer@example.com', { password: 'a guess' })), 10)

  const reset = ({ url }) => createClient(url).post('/admin/forgot-password', { email: 'typed@example.org' })
  assert.is(await letIn(6, reset), 3)
  assert.equal(await placesHolding(world, 'typed@example.org'), [])
  assert.not.match(
    JSON.stringify(await world.db.selectFrom('FounderFileSignInLimit').selectAll().execute()),
    /@|127\.0/,
  )
})

test('guesses at the current password count on every server, and against signing in', async (world) => {
  const letIn = await onTwoServers(world)
  const clients = {}
  const confirm = ({ url }, currentPassword) => {
    clients[url] ??= signedIn(url, world.editor.admin)
    return clients[url].post('/admin/profile/password', { currentPassword, newPassword: 'too short' })
  }
  assert.is(await letIn(2, (server) => confirm(server, password)), 2)
  assert.is(await letIn(12, (server) => confirm(server, 'a guess')), 10)
  assert.is((await signIn(world, email)).status, 429)
})

test('a window ends, takes no refund of an earlier one, and is then swept', async ({ db, runJobs }) => {
  const allowance = { limit: 2, windowMs: minute }
  const take = (now, key = 'old') => takeUse(db, key, allowance, now)
  const allowedOf = async (now) =>
    (await Promise.all([1, 2, 3, 4, 5].map(() => take(now)))).filter(({ isAllowed }) => isAllowed).length
  const end = plus(startOfTests, minute)
  assert.is(await allowedOf(startOfTests), 2)
  assert.equal(await take(plus(end, -1)), { isAllowed: false, endsAt: end })
  await returnUse(db, 'old', end)
  assert.is(await allowedOf(plus(end, -1)), 1)

  assert.is(await allowedOf(end), 2)
  await returnUse(db, 'old', end)
  assert.is(await allowedOf(end), 0)

  await take(realTime(hour), 'open')
  await runJobs()
  assert.equal(await db.selectFrom('FounderFileSignInLimit').select('KeyHash').execute(), [
    { KeyHash: 'open' },
  ])
})

test.run()
