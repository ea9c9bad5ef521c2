import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { minute } from '../../../src/domain/time.ts'
import { openMailer } from '../../../src/services/mail/open.ts'
import { fixtureBytes, ok } from '../../support/given.js'
import { deliveries, leadsOf, linksIn, withPipeline } from '../../support/pipeline.js'
import { startProgram } from '../../support/program.js'
import { startOfTests } from '../../support/world.js'

const tests = suite('A lead’s email')
const test = (title, work) => tests(title, () => withPipeline({}, work))

const addresses = (count) => Array.from({ length: count }, (_, n) => `reader${n}@example.org`)
const received = ({ smtp }) =>
  smtp.mails
    .map((mail) => mail.recipient)
    .filter((to) => to.startsWith('reader'))
    .sort()

async function fileWithLeads(world, count) {
  const file = await world.given.publishedFile()
  await world.runJobs()
  for (const email of addresses(count)) await world.given.lead(file, { email })
  return file
}

test('it comes in the lead’s language, as HTML and text, with the PDF and both links', async (world) => {
  const file = await world.given.publishedFile()
  await world.given.lead(file, { lang: 'ar', email: ' O’Neil+files@München.example ' })
  assert.is((await leadsOf(world, file))[0].deliveredAt, null)
  await world.runJobs()

  const [mail] = world.smtp.mailsTo("o'neil+files@münchen.example")
  const { download, withdraw } = linksIn(mail)
  assert.is(mail.subject, `ملفك: ${file.langs.ar.title}`)
  for (const part of ['dir="rtl"', download, withdraw]) assert.match(mail.html, part)
  assert.is(mail.attachments[0].filename, `${file.langs.ar.title}.pdf`)
  assert.ok(mail.attachments[0].content.equals((await fixtureBytes()).ar))
  assert.is(mail.headers.get('list').unsubscribe.url, withdraw)
  assert.is((await leadsOf(world, file))[0].deliveredAt, startOfTests)
})

test('a PDF of 7 MB is attached, and one a byte larger is only linked', async (world) => {
  const file = await world.given.publishedFile()
  for (const [SizeBytes, count] of [
    [7_000_000, 1],
    [7_000_001, 0],
  ]) {
    await world.db.updateTable('FounderFileAsset').set({ SizeBytes }).where('Slot', '=', 'en').execute()
    await world.given.lead(file)
    await world.runJobs()
    assert.is(world.smtp.mailsTo('founder@example.org').at(-1).attachments.length, count)
  }
})

test('it waits while downloads are off, and then comes with the PDF and no unreviewed title', async (world) => {
  const file = await fileWithLeads(world, 1)
  const other = await world.given.publishedFile()
  await world.given.lead(other, { email: 'reader1@example.org' })
  ok(
    await world.editor.patch(file.url, {
      isDownloadable: false,
      langs: { en: { title: 'An unreviewed title' } },
    }),
  )
  await world.runJobs()
  assert.equal(received(world), ['reader1@example.org'])
  assert.is((await leadsOf(world, file))[0].deliveredAt, null)
  const [waiting] = await deliveries(world, 'lead-email')
  assert.equal([waiting.status, waiting.attempts, waiting.waitsForDownloads], ['waiting', 0, true])
  assert.match(
    (await world.lead.page('/admin/deliveries')).qc('delivery-row').textContent,
    'downloads are off',
  )

  ok(await world.editor.patch(file.url, { isDownloadable: true }))
  await world.runJobs()
  const [mail] = world.smtp.mailsTo('reader0@example.org')
  assert.equal([mail.subject, mail.attachments.length], [`Your file: ${file.langs.en.title}`, 1])
  assert.is((await leadsOf(world, file))[0].deliveredAt, startOfTests)
})

test('one that could only link to a PDF which storage has lost is not sent', async (world) => {
  const file = await fileWithLeads(world, 1)
  await world.db
    .updateTable('FounderFileAsset')
    .set({ SizeBytes: 8_000_000 })
    .where('Slot', '=', 'en')
    .execute()
  await world.app.blobs.delete(`founder-files/${file.slug}/en/v1.pdf`)
  await world.runJobs()
  assert.equal([received(world), (await leadsOf(world, file))[0].deliveredAt], [[], null])
  assert.match((await deliveries(world, 'lead-email'))[0].lastError, 'Storage has no')
})

for (const fault of ['down', 'hang']) {
  test(`with the mail server at “${fault}” visitors still download, and on its return every lead is delivered`, async (world) => {
    const file = await fileWithLeads(world, 2)
    const patient = world.app.mailer
    world.app.mailer = await openMailer({ ...world.app.settings, serviceTimeoutMs: 200 })
    world.smtp[fault]()
    const running = world.runJobs()
    const { downloadUrl } = await world.given.lead(file, { email: 'reader2@example.org' })
    assert.is((await world.visitor.get(downloadUrl)).status, 200)
    await running
    await world.runJobs()
    assert.equal(
      (await deliveries(world, 'lead-email')).map((each) => `${each.status} ${each.attempts}`),
      Array(3).fill('waiting 1'),
    )

    world.app.mailer = patient
    world.smtp.up()
    await world.advance(minute)
    await world.runJobs()
    assert.equal(received(world), addresses(3))
    assert.ok((await leadsOf(world, file)).every((lead) => lead.deliveredAt))
  })
}

test('when the server refuses one address among many, the others are sent once each', async (world) => {
  await fileWithLeads(world, 6)
  world.smtp.refuse('reader4@example.org', 451)
  world.smtp.refuse('reader5@example.org', 550)
  await world.runJobs()
  assert.equal(received(world), addresses(4))

  for (const address of addresses(6)) world.smtp.accept(address)
  await world.advance(minute)
  await world.runJobs()
  assert.equal(received(world), addresses(5))
  const [failed] = await deliveries(world, 'lead-email')
  assert.is(failed.status, 'failed')
  assert.match(failed.lastError, '550 [address] is not taken here')
})

test('two processes, ten leads and a slow mail server make exactly ten emails', async (world) => {
  await fileWithLeads(world, 10)
  await world.visitor.post('/test/jobs/pause')
  world.smtp.beforeAccept = () => new Promise((resolve) => setTimeout(resolve, 150))
  const other = await startProgram(world.env)
  world.defer(other.stop)
  await Promise.all([world.runJobs(), fetch(`${other.url}/test/jobs/run`, { method: 'POST' })])
  assert.equal(received(world), addresses(10))
})

tests.run()
