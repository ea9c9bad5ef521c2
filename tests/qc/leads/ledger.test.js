import { randomUUID } from 'node:crypto'
import { cpSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { askErasure } from '../../../src/actions/leads/ask-erasure.ts'
import { eraseLead } from '../../../src/actions/leads/erase-lead.ts'
import { replay } from '../../../src/actions/leads/ledger/replay.ts'
import { requireLedger, syncLedger } from '../../../src/actions/leads/ledger/sync.ts'
import { describeLedger, fillGaps, scrubIfDue } from '../../../src/actions/leads/ledger/upkeep.ts'
import { addressesIn } from '../../../src/actions/leads/traces.ts'
import { withdrawConsent } from '../../../src/actions/leads/withdraw-consent.ts'
import { entriesInStore } from '../../../src/cli/backup/ledger.ts'
import { openApp } from '../../../src/cli/open-app.ts'
import { leadTotal } from '../../../src/db/leads/lead-tallies.ts'
import { findLead } from '../../../src/db/leads/leads.ts'
import { allEntries, countUnwritten } from '../../../src/db/leads/ledger.ts'
import { erasureRequests } from '../../../src/db/leads/people.ts'
import { insertInBulk } from '../../../src/db/query/insert-in-bulk.ts'
import { minute } from '../../../src/domain/time.ts'
import { createOutbox } from '../../../src/jobs/all.ts'
import { pagePath, readPage } from '../../../src/services/blobs/ledger-pages.ts'
import { failureOf } from '../../support/bare-database.js'
import { consentingLead, outage, restorePoint, watchLedger } from '../../support/erasure.js'
import { acknowledged, ok } from '../../support/given.js'
import { startReceiver } from '../../support/receiver.js'
import { placesHolding } from '../../support/search-data.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('the ledger')
const [erased, withdrawn] = ["amina.o'neil@example.org", 'karim@example.org']

const erase = (world, address = erased, app = world.app) => eraseLead(app, world.superAdmin.admin, address)
const pageFile = (world, number) => join(world.dataDir, 'blobs', pagePath(number))

async function anotherProcess(world, settings = {}) {
  const { app, close } = await openApp({ ...world.app.settings, ...settings })
  world.defer(close)
  await app.clock.refresh()
  return app
}

/** A published file whose sponsor takes leads by webhook. */
async function sponsoredFile(world) {
  const hook = await startReceiver()
  world.defer(hook.close)
  const sponsor = await world.given.sponsor({ webhookUrl: hook.url, webhookSecret: hook.secret })
  const told = () => hook.accepted.splice(0).map(({ type, data }) => `${type} ${data.id}`)
  return { file: await world.given.publishedFile({ sponsorId: sponsor.id }), told }
}

test('after a restore under a running server, nobody who left is handed over, and a later consent stays', async (world) => {
  const { file, told } = await sponsoredFile(world)
  const leads = []
  for (const email of [erased, withdrawn, 'asks@example.org', 'stays@example.org'])
    leads.push(await consentingLead(world, file, email))
  const [gone, left, asking, staying] = leads
  const restore = await restorePoint(world)
  const unknown = await consentingLead(world, file, 'after.the.backup@example.org')
  await world.runJobs()
  await world.advance(minute)
  const leftAt = world.app.clock.now()
  const other = await anotherProcess(world)
  await withdrawConsent(other, left)
  for (const lead of [asking, unknown, gone]) await askErasure(other, lead)
  await erase(world, erased, other)
  told()

  await restore()
  await world.advance(minute)
  const anew = [await consentingLead(world, file, erased), await consentingLead(world, file, withdrawn)]
  await world.runJobs()
  const expected = [
    ...[staying, ...anew].map(({ id }) => `lead.created ${id}`),
    ...[gone, left, asking, unknown].map(({ id }) => `lead.withdrawn ${id}`),
    ...[gone, unknown].map(({ id }) => `lead.erased ${id}`),
  ]
  assert.equal(told().sort(), expected.sort())
  const stamps = []
  for (const { id } of [gone, left, ...anew]) stamps.push((await findLead(world.db, id))?.withdrawnAt)
  assert.equal(stamps, [undefined, leftAt, null, null])
  assert.equal(
    (await erasureRequests(world.db)).map((lead) => [lead.id, lead.erasureAskedAt]),
    [[asking.id, leftAt]],
  )
  assert.is(await leadTotal(world.db, file.id), 5)
  assert.not.match(JSON.stringify(await allEntries(world.db)), /@|example/)
})

test('no list or export shows the person, even before a job has run', async (world) => {
  const file = await world.given.publishedFile()
  for (const email of [erased, withdrawn]) await consentingLead(world, file, email)
  const restore = await restorePoint(world)
  await erase(world)
  const parts = ['/leads', '/leads.csv', '/leads/rows', '/tabs/leads', '?tab=leads'].map(
    (part) => file.url + part,
  )
  for (const path of [...parts, '/admin/leads', '/admin/leads.csv', '/admin/deliveries']) {
    await restore()
    const { status, text } = await world.lead.page(path)
    assert.ok(status < 400 && !text.includes('amina'), path)
    assert.is(await leadTotal(world.db, file.id), 1, path)
  }
})

test('mentions and mail go again, after two changes of secret and with no lead to name the address', async (world) => {
  const file = await world.given.publishedFile()
  ok(
    await world.editor.post(`${file.url}/archive`, {
      ...acknowledged,
      reason: `Asked by '${erased.toUpperCase()}'.`,
    }),
  )
  const send = (subject) =>
    world.app.mailer.send({ id: randomUUID(), to: erased, subject, text: '', html: '' })
  await send('before')
  const restore = await restorePoint(world)
  const [mail, savedMail] = [join(world.dataDir, 'mail'), join(world.dataDir, 'saved')]
  cpSync(mail, savedMail, { recursive: true })
  await erase(world)

  const secrets = [world.app.settings.secret, 'the second secret', 'the third secret']
  for (const n of [1, 2])
    await syncLedger(await anotherProcess(world, { secret: secrets[n], previousSecrets: [secrets[n - 1]] }))
  await restore()
  cpSync(savedMail, mail, { recursive: true })
  rmSync(savedMail, { recursive: true })
  await send('after')
  const app = await anotherProcess(world, { secret: secrets[2] })
  await syncLedger(app)
  await scrubIfDue(app)
  const kept = (await world.mail()).filter(({ to }) => to === erased)
  assert.equal(
    kept.map(({ subject }) => subject),
    ['after'],
  )
  assert.equal(
    (await placesHolding(world, erased)).filter((place) => !place.startsWith(mail)),
    [],
  )
})

test('with the secret lost, the erased leads still name their address', async (world) => {
  const file = await world.given.publishedFile()
  await consentingLead(world, file, erased)
  await world.runJobs()
  ok(await world.editor.post(`${file.url}/archive`, { ...acknowledged, reason: `Asked by ${erased}` }))
  const restore = await restorePoint(world)
  await erase(world)
  await restore()
  const app = await anotherProcess(world, { secret: 'a secret that is new to the ledger' })
  await syncLedger(app)
  await scrubIfDue(app)
  assert.equal(await placesHolding(world, erased), [])
})

test('a withdrawal succeeds while storage fails or hangs, and a lost answer writes nothing twice', async (world) => {
  const file = await world.given.publishedFile()
  const watch = watchLedger(world.app)
  let release
  const hang = new Promise((resolve) => {
    release = resolve
  })
  const faults = [
    outage,
    (real, name) => (name === 'create' ? real().then(outage) : real()),
    () => hang.then(outage),
  ]
  for (const [index, fault] of faults.entries()) {
    watch.fault = null
    const lead = await consentingLead(world, file, `reader${index}@example.org`)
    watch.fault = fault
    await withdrawConsent(world.app, lead)
    assert.is((await findLead(world.db, lead.id)).withdrawnAt, startOfTests)
    assert.ok((await countUnwritten(world.db)) > 0)
  }
  release()
  watch.fault = outage
  assert.is((await world.lead.get(`${file.url}/leads`)).status, 200, 'this process has seen the two agree')

  watch.fault = null
  await world.runJobs()
  const written = await entriesInStore(world.app.blobs)
  assert.equal([written.length, await countUnwritten(world.db)], [3, 0])
})

test('while storage is down, neither a new process nor a restored database sends or lists a lead', async (world) => {
  const file = await world.given.publishedFile()
  const lead = await consentingLead(world, file, withdrawn)
  const restore = await restorePoint(world)
  await withdrawConsent(world.app, lead)
  const started = await anotherProcess(world)
  const watches = [watchLedger(started), watchLedger(world.app)]
  for (const watch of watches) watch.fault = outage

  await createOutbox(started).runDue()
  const job = await world.db
    .selectFrom('FounderFileJob')
    .selectAll()
    .where('LeadId', '=', lead.id)
    .executeTakeFirst()
  assert.match(job.LastError, /ledger.*Storage is down/)
  await restore()
  await world.runJobs()
  assert.ok((await world.mail()).every(({ to }) => to !== withdrawn))
  assert.is((await world.lead.get(`${file.url}/leads`)).status, 503)
  assert.is((await world.lead.page('/admin')).status, 200)

  for (const watch of watches) watch.fault = null
  assert.is(ok(await world.lead.get(`${file.url}/leads`)).items[0].withdrawnAt, startOfTests)
})

test('two processes write and apply each entry once', async (world) => {
  const { file, told } = await sponsoredFile(world)
  const leads = []
  for (let n = 0; n < 6; n++) leads.push(await consentingLead(world, file, `reader${n}@example.org`))
  await world.runJobs()
  const restore = await restorePoint(world)
  const apps = [world.app, await anotherProcess(world)]
  await Promise.all(leads.map((lead, n) => withdrawConsent(apps[n % 2], lead)))
  await erase(world, leads[0].email)
  await Promise.all(apps.map(syncLedger))
  const written = await entriesInStore(world.app.blobs)
  assert.is(written.length, 7)

  await restore()
  told()
  await Promise.all(apps.map(syncLedger))
  await world.runJobs()
  assert.equal(
    told().sort(),
    [`lead.erased ${leads[0].id}`, ...leads.map(({ id }) => `lead.withdrawn ${id}`)].sort(),
  )
  assert.is(await replay(world.app, written), 0)
})

test('a start and a check cost the same however long the ledger is, and lost pages are written again', async (world) => {
  const rows = Array.from({ length: 1600 }, () => ({
    Id: randomUUID(),
    Kind: 'withdrawal',
    OccurredAt: startOfTests,
    Detail: '{}',
  }))
  await insertInBulk(world.db, 'FounderFileLedger', rows)
  await syncLedger(world.app)
  const app = await anotherProcess(world)
  const { calls } = watchLedger(app)
  await requireLedger(app)
  assert.equal(calls.splice(0), ['read', 'read'])
  await requireLedger(app)
  assert.equal(calls, ['exists'])

  const second = await readPage(app.blobs, 2)
  writeFileSync(pageFile(world, 2), '[{"id":')
  assert.match((await failureOf(readPage(app.blobs, 2))).message, '000000002.json is damaged')
  rmSync(pageFile(world, 2))
  assert.match((await failureOf(describeLedger(app))).message, '000000002.json is missing')
  await fillGaps(app)
  assert.equal(await readPage(app.blobs, 2), second)

  const folder = join(world.dataDir, 'blobs', 'ledger')
  rmSync(folder, { recursive: true })
  mkdirSync(folder)
  assert.match(await describeLedger(app), 'storage lacks')
  await syncLedger(app)
  assert.equal([readdirSync(folder).length, await describeLedger(app)], [4, 'storage and the database agree'])
})

test('an address is found in a text whatever stands around it', () => {
  const found = addressesIn(
    String.raw`to='Ann@Example.org', {"a":"x\nb.o@bücher.example."} jo.ann@example.com`,
  )
  for (const address of ['ann@example.org', 'b.o@bücher.example']) assert.ok(found.includes(address), address)
  assert.not.ok(found.includes('ann@example.com'))
})

test.run()
