import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import * as assert from 'uvu/assert'
import { eraseLead } from '../../../src/actions/leads/erase-lead.ts'
import { redactor } from '../../../src/actions/leads/traces.ts'
import { leadTotal } from '../../../src/db/leads/lead-tallies.ts'
import { transact } from '../../../src/db/transact.ts'
import { day } from '../../../src/domain/time.ts'
import { insertLead } from '../../support/bare-database.js'
import { asSuperAdmin, erasureRecords } from '../../support/erasure.js'
import { acknowledged, ok } from '../../support/given.js'
import { startReceiver } from '../../support/receiver.js'
import { placesHolding } from '../../support/search-data.js'
import { withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('erase-lead')
const address = "amina.o'neil+guides@example.org"

const leadRows = (world) =>
  world.db.selectFrom('DownloadLead').select(['Id', 'LeadEmail']).orderBy('Serial').execute()

test('afterwards no table and no file of the data folder holds the address, and its links are dead', async (world) => {
  const file = await world.given.publishedFile()
  for (const email of [address, 'other@example.org', address.toUpperCase()])
    await world.given.lead(file, { email })
  await world.runJobs()
  const link = /http\S+/.exec((await world.mail()).find((mail) => mail.to === address).text)[0]
  assert.ok((await world.visitor.page(link)).status < 400)
  const reason = `Taken down at the request of:\n${address.toUpperCase()}.`
  ok(await world.editor.post(`${file.url}/archive`, { ...acknowledged, reason }))
  await world.db
    .updateTable('FounderFileJob')
    .set({ LastError: `550 <${address}>` })
    .execute()

  const dry = await asSuperAdmin(world, 'erase-lead', address)
  assert.match(dry.stdout, /Would erase 2 leads, 2 messages in the mail folder.*--yes/s)
  const before = await placesHolding(world, address)
  for (const place of ['DownloadLead', 'FounderFileAuditLog', 'FounderFileJob', '.json'])
    assert.match(before.join(), place)

  const done = await asSuperAdmin(world, 'erase-lead', " Amina.O'Neil+Guides@EXAMPLE.org ", '--yes')
  assert.match(done.stdout, 'Erased 2 leads, 2 messages')
  assert.not.match(dry.stdout + done.stdout + done.stderr, /amina/i)
  assert.equal(await placesHolding(world, address), [])
  assert.ok([404, 410].includes((await world.visitor.page(link)).status))

  assert.equal(
    (await leadRows(world)).map((row) => row.LeadEmail),
    ['other@example.org'],
  )
  assert.is(await leadTotal(world.db, file.id), 1)
  assert.ok((await world.mail()).some((mail) => mail.to === 'other@example.org'))
  const [record] = await erasureRecords(world)
  assert.equal(
    [record.command, record.actorId, record.leadIds.length],
    ['erase-lead', world.superAdmin.admin.id, 2],
  )
})

test('a stale copy in the unused part of a SQLite page goes too', {
  env: { DATABASE_URL: '' },
}, async (world) => {
  // SQLite leaves such a copy now and then when it moves a row. Deleting without zeroing leaves one for sure.
  await sql`pragma secure_delete = off`.execute(world.db.withoutPlugins())
  const { Id } = await world.db.selectFrom('Topic').select('Id').executeTakeFirst()
  await world.db
    .updateTable('Topic')
    .set({ NameEn: `${address} ${'x'.repeat(200)}` })
    .where('Id', '=', Id)
    .execute()
  await world.db.deleteFrom('Topic').where('Id', '=', Id).execute()
  assert.is((await asSuperAdmin(world, 'erase-lead', address, '--yes')).code, 0)
  assert.equal(await placesHolding(world, address), [])
})

test('the CRM and the sponsor are told by id, and nothing unsent goes out', async () => {
  const [crm, sponsorHook] = [await startReceiver(), await startReceiver()]
  await withWorld({ env: { CRM_WEBHOOK_URL: crm.url, CRM_WEBHOOK_SECRET: crm.secret } }, async (world) => {
    for (const receiver of [crm, sponsorHook]) world.defer(receiver.close)
    const sponsor = await world.given.sponsor({
      webhookUrl: sponsorHook.url,
      webhookSecret: sponsorHook.secret,
    })
    const file = await world.given.publishedFile({ sponsorId: sponsor.id })
    const form = { email: address, consentMarketing: true, consentPartners: true }
    await world.given.lead(file, form)
    await world.runJobs()
    await world.given.lead(file, form)
    const [sent] = await leadRows(world)

    assert.is((await eraseLead(world.app, world.superAdmin.admin, address)).notices, 2)
    await world.runJobs()
    for (const { accepted } of [crm, sponsorHook]) {
      assert.equal(
        accepted.slice(1).map(({ type, data }) => [type, data]),
        [['lead.erased', { id: sent.Id }]],
      )
    }
    assert.ok((await world.mail()).every((mail) => mail.to !== address))
  })
})

test('an email that is on its way during the erasure does not stay in the mail folder', async (world) => {
  await world.given.lead(await world.given.publishedFile(), { email: address })
  const { send } = world.app.mailer
  let erasure
  world.app.mailer.send = async (mail) => {
    if (mail.to === address) {
      erasure = eraseLead(world.app, world.superAdmin.admin, address)
      while ((await leadRows(world)).length > 0) await sleep(5)
      await sleep(50)
    }
    return send(mail)
  }
  await world.runJobs()
  assert.is((await erasure).mails, 1)
})

test('what is not an address is refused, and an account with that address stays', async (world) => {
  assert.match((await asSuperAdmin(world, 'erase-lead', '%', '--yes')).stderr, 'not an email address')
  const { stdout } = await asSuperAdmin(world, 'erase-lead', world.editor.admin.email, '--yes')
  assert.match(stdout, /control panel account, which stays.*Erased 0 leads/s)
  assert.is((await world.editor.post('/admin/founder-files')).status, 201)
})

test('redaction takes the address in both spellings of its domain, and leaves longer ones', () => {
  const redact = redactor('ann@bücher.example')
  assert.is(redact("'ANN@BÜCHER.example', ann@xn--bcher-kva.example."), "'[erased]', [erased].")
  assert.is(redact(String.raw`{"a":"x\nann@bücher.example"}`), String.raw`{"a":"x\n[erased]"}`)
  const others = 'joann@bücher.example jo.ann@bücher.example ann@bücher.example.org'
  assert.is(redact(others), others)
})

test('the searches run outside any transaction, and many leads go in several short ones', async (world) => {
  const file = await world.given.draft()
  await transact(world.db, async (trx) => {
    for (let n = 0; n < 60; n++) await insertLead(trx, file.id, { LeadEmail: address })
  })
  const transactions = []
  const db = world.db.withoutPlugins()
  db.transaction = () => {
    const statements = []
    transactions.push(statements)
    const record = ({ node, queryId }) => {
      statements.push(world.db.getExecutor().compileQuery(node, queryId).sql)
      return node
    }
    return world.db
      .withPlugin({ transformQuery: record, transformResult: async ({ result }) => result })
      .transaction()
  }
  assert.is((await eraseLead({ ...world.app, db }, world.superAdmin.admin, address)).leads, 60)
  const deletions = transactions.map(
    (each) => each.filter((text) => /^delete from .DownloadLead/.test(text)).length,
  )
  assert.equal(deletions.filter(Boolean), [50, 10])
  assert.not.match(transactions.flat().join('\n'), / like |Serial. >/)
})

test('nor does a digest that another lead’s job is sending', async (world) => {
  const sponsor = await world.given.sponsor({ leadEmails: 'daily' })
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  for (const email of ['first@example.org', address]) {
    await world.given.lead(file, { email, consentPartners: true })
    await world.runJobs()
  }
  const { send } = world.app.mailer
  let erasure
  world.app.mailer.send = async (mail) => {
    if (mail.text.includes(address)) {
      erasure = eraseLead(world.app, world.superAdmin.admin, address)
      while ((await leadRows(world)).length > 1) await sleep(5)
      await sleep(300)
    }
    return send(mail)
  }
  await world.advance(day)
  await world.runJobs()
  assert.is((await erasure).mails, 2)
})

test.run()
