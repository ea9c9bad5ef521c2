import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { countFailedDeliveries } from '../../../src/db/outbox/deliveries.ts'
import { day } from '../../../src/domain/time.ts'
import { acknowledged, fixtureBytes, ok } from '../../support/given.js'
import { deliveries, leadsOf, validForm, withPipeline } from '../../support/pipeline.js'
import { withWorld } from '../../support/world.js'

const tests = suite('Deliveries and the mail folder')
const test = (title, work) => tests(title, () => withPipeline({}, work))

async function refusedEmail(world, code) {
  const file = await world.given.publishedFile()
  world.smtp.refuse(validForm.email, code)
  await world.given.lead(file)
  await world.runJobs()
  world.smtp.accept(validForm.email)
  const [{ id }] = await deliveries(world, 'lead-email')
  return { file, url: `/admin/deliveries/${id}` }
}

test('a failed email shows with its reason, and Retry sends it', async (world) => {
  const { url } = await refusedEmail(world, 550)
  const page = await world.lead.page('/admin/deliveries?status=failed')
  assert.match(page.qc('delivery-row').textContent, validForm.email)
  assert.match(page.qc('delivery-error').textContent, '550')
  assert.is(await countFailedDeliveries(world.db), 1)
  assert.not((await world.lead.page('/admin/deliveries?status=waiting')).find('[data-kind="lead-email"]'))

  assert.is((await world.reviewer.post(`${url}/retry`)).status, 403)
  ok(await world.lead.post(`${url}/retry`))
  await world.runJobs()
  assert.is(world.smtp.mailsTo(validForm.email).length, 1)
  assert.is((await world.lead.post(`${url}/retry`)).status, 409)
  assert.is((await world.lead.post('/admin/deliveries/nothing/retry')).status, 404)
})

test('after an outage, all that waits can be retried at once', async (world) => {
  await refusedEmail(world, 451)
  assert.equal(ok(await world.lead.post('/admin/deliveries/retry')), { count: 1 })
  await world.runJobs()
  assert.is(world.smtp.mailsTo(validForm.email).length, 1)
})

test('an email that cannot succeed blocks Archive until it is given up, with a reason', async (world) => {
  const { file, url } = await refusedEmail(world, 550)
  const archive = () => world.editor.post(`${file.url}/archive`, acknowledged)
  assert.is((await archive()).json.code, 'PENDING_DELIVERIES')
  assert.is((await world.reviewer.post(`${url}/give-up`, { reason: 'Gone' })).status, 403)
  assert.equal((await world.lead.post(`${url}/give-up`, { reason: ' ' })).errors, ['reason:REQUIRED'])

  ok(await world.lead.post(`${url}/give-up`, { reason: `No mailbox for ${validForm.email}` }))
  ok(await archive())
  await world.advance(day)
  await world.runJobs()
  assert.equal([world.smtp.mailsTo(validForm.email), (await leadsOf(world, file))[0].deliveredAt], [[], null])
  const audit = await world.db
    .selectFrom('FounderFileAuditLog')
    .select(['ActorId', 'Reason'])
    .where('EventType', '=', 'delivery-given-up')
    .execute()
  assert.equal(audit, [{ ActorId: world.lead.admin.id, Reason: 'No mailbox for …@…' }])
})

tests('a Super Admin alone reads the mail folder, with its links and attachments', () =>
  withWorld({}, async ({ given, runJobs, lead, superAdmin }) => {
    await given.lead(await given.publishedFile())
    await runJobs()
    const href = (await superAdmin.page('/admin/mail'))
      .all('[data-qc="mail-row"] a')
      .find((link) => link.textContent.startsWith('Your file'))
      .getAttribute('href')
    const [attachment, download] = (await superAdmin.page(href))
      .all('[data-qc="mail"] a')
      .map((link) => link.getAttribute('href'))
    assert.ok((await superAdmin.get(attachment)).bytes.equals((await fixtureBytes()).en))
    assert.is((await superAdmin.page(download)).status, 302)

    for (const path of ['/admin/mail', href, attachment]) assert.is((await lead.get(path)).status, 403)
    for (const path of ['/admin/mail/1-1', `${href}/attachments/7`, `${href}/attachments/length`])
      assert.is((await superAdmin.get(path)).status, 404)
  }),
)

tests.run()
