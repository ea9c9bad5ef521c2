import { randomBytes } from 'node:crypto'
import * as assert from 'uvu/assert'
import { countUnopenable } from '../../../src/actions/seal-again.ts'
import { openWebhookSecret } from '../../../src/actions/sponsors/webhook-secret.ts'
import { migrate } from '../../../src/db/migrate.ts'
import { findSponsor } from '../../../src/db/sponsors/sponsors.ts'
import { hour } from '../../../src/domain/time.ts'
import { codeFor, enrol, signIn } from '../../support/access.js'
import { ok } from '../../support/given.js'
import { bothConsents, deliveries, sponsorWithWebhook } from '../../support/pipeline.js'
import { startProgram } from '../../support/program.js'
import { using, withReleasedData } from '../../support/released-data.js'
import { signedIn, withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('Sponsors’ signing secrets')
const webhookUrl = 'https://hooks.example.com/leads'
const urlOf = ({ id }) => `/admin/sponsors/${id}`
const storedFor = async ({ db }, { id }) => (await findSponsor(db, id)).webhookSecret
const openedFor = async ({ app }, { id }) => openWebhookSecret(app.settings, await findSponsor(app.db, id))

/** Another server on the same data. */
const restarted = (world, env, work) => withWorld({ env: { ...world.env, ...env }, hasStaff: false }, work)

test('a secret is stored sealed, and no later answer or log line holds it', async (world) => {
  const server = await startProgram({ ...world.env, LOG_LEVEL: 'debug' })
  world.defer(server.stop)
  const lead = signedIn(server.url, world.lead.admin)
  const { id, ...fields } = await world.given.sponsor()
  const sponsor = ok(await lead.post('/admin/sponsors', { ...fields, webhookUrl }))
  const stored = await storedFor(world, sponsor)
  assert.is(await openedFor(world, sponsor), sponsor.webhookSecret)
  const key = sponsor.webhookSecret.slice(6, 30)
  assert.not.ok(stored.includes(key))

  const file = await world.given.completeDraft({ sponsorId: sponsor.id })
  const paths = [
    urlOf(sponsor),
    '/admin/sponsors',
    '/admin/audit',
    `/admin/insights?sponsor=${sponsor.id}`,
    `${file.url}?tab=sponsor`,
  ]
  const seen = [await lead.patch(urlOf(sponsor), { name: 'Renamed' })]
  for (const path of paths) seen.push(await lead.get(path), await lead.page(path))
  assert.equal(new Set(seen.map(({ status }) => status)), new Set([200]))
  const { stdout } = await server.stop()
  assert.match(stdout, 'Sponsor created')
  for (const text of [stdout, ...seen.map(({ bytes }) => String(bytes))])
    assert.not.ok(text.includes(key) || text.includes(stored))
})

test('the screen shows a new secret once', async (world) => {
  const sponsor = await world.given.sponsor()
  const shown = async () => (await world.lead.page(urlOf(sponsor))).qc('webhook-secret')?.textContent
  for (const form of [{ webhookUrl }, { renewSecret: 'on' }]) {
    const before = await openedFor(world, sponsor)
    await world.lead.submit(urlOf(sponsor), form)
    const secret = await openedFor(world, sponsor)
    assert.is.not(secret, before)
    assert.not.match(
      JSON.stringify(await world.db.selectFrom('AdminSession').select('Data').execute()),
      'whsec_',
    )
    assert.equal([await shown(), await shown()], [secret, undefined])
  }
})

test('a script that sends a sponsor back as it came changes nothing, and a copy gets its own secret', async (world) => {
  const { lead } = world
  const made = await world.given.sponsor({ webhookUrl })
  const [stored, read] = [await storedFor(world, made), ok(await lead.get(urlOf(made)))]
  const { total } = ok(await lead.get('/admin/audit'))
  for (const body of [read, made]) assert.equal(ok(await lead.patch(urlOf(made), body)), read)
  assert.equal([await storedFor(world, made), ok(await lead.get('/admin/audit')).total], [stored, total])
  assert.match(ok(await lead.post('/admin/sponsors', read)).webhookSecret, /^whsec_/)

  const longest = randomBytes(150).toString('base64')
  ok(await lead.patch(urlOf(made), { webhookSecret: longest }))
  assert.is(await openedFor(world, made), `whsec_${longest}`)
})

test('a plain secret that SQL has set signs deliveries, before it is sealed and after', async (world) => {
  await world.runJobs()
  const sponsor = await sponsorWithWebhook(world)
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  const handOver = async (email) => {
    await world.given.lead(file, { ...bothConsents, email, sponsorId: sponsor.id })
    await world.runJobs()
  }
  await handOver('first@example.org')
  assert.is(await storedFor(world, sponsor), sponsor.inbox.secret)
  await world.advance(hour)
  await world.runJobs()
  assert.match(await storedFor(world, sponsor), /^sealed:/)
  await handOver('second@example.org')
  assert.is(sponsor.inbox.accepted.length, 2)
})

test('the longest secret that the first release could hold survives the upgrade, and is sealed', () =>
  withReleasedData(1, async ({ dataDir, databaseUrl }) => {
    const plain = `whsec_${'A'.repeat(248)}`
    await using({ dataDir, databaseUrl }, async (connection) => {
      await connection.db.updateTable('FounderFileSponsor').set({ WebhookSecret: plain }).execute()
      await migrate(connection)
    })
    await withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async (world) => {
        await world.runJobs()
        const sponsor = await world.db.selectFrom('FounderFileSponsor').select('Id as id').executeTakeFirst()
        assert.match(await storedFor(world, sponsor), /^sealed:/)
        assert.is(await openedFor(world, sponsor), plain)
      },
    )
  }))

test('a new APP_SECRET loses nothing: leads wait for the earlier one, which is needed for one start only', async (world) => {
  const sponsor = await sponsorWithWebhook(world)
  const { secret: totpSecret } = await enrol(world.otherEditor)
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  await world.runJobs()
  await world.given.lead(file, { ...bothConsents, sponsorId: sponsor.id })
  const APP_SECRET = 'another secret for tests, also long enough'

  await restarted(world, { APP_SECRET }, async (next) => {
    const lead = signedIn(next.url, world.lead.admin)
    await next.runJobs()
    assert.equal(await countUnopenable(next.app), { authenticators: 1, webhooks: 1 })
    const [handoff] = await deliveries({ lead }, 'sponsor-handoff')
    assert.match(handoff.lastError, 'APP_SECRET_PREVIOUS')
    ok(await lead.patch(urlOf(sponsor), { name: 'Renamed' }))
    assert.ok((await lead.page(urlOf(sponsor))).qc('secret-lost'))
  })
  // The clock has not moved, so only the change of secrets makes the work due.
  await restarted(world, { APP_SECRET, APP_SECRET_PREVIOUS: world.env.APP_SECRET }, (next) => next.runJobs())
  await restarted(world, { APP_SECRET }, async (next) => {
    assert.equal(await countUnopenable(next.app), { authenticators: 0, webhooks: 0 })
    await next.advance(hour)
    await next.runJobs()
    assert.is(sponsor.inbox.accepted.length, 1)
    const { client } = await signIn(next, world.otherEditor.admin.email)
    ok(await client.post('/admin/login/code', { code: codeFor(totpSecret, 1) }))
  })
})

test.run()
