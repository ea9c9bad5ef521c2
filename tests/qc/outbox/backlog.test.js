import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { readBacklog } from '../../../src/actions/outbox/read-backlog.ts'
import { byKind } from '../../../src/domain/outbox/backlog.ts'
import { day, hour, minute, plus } from '../../../src/domain/time.ts'
import { createOutbox } from '../../../src/jobs/all.ts'
import { ok } from '../../support/given.js'
import { add } from '../../support/outbox.js'
import { sponsorWithWebhook, validForm, withPipeline } from '../../support/pipeline.js'
import { startOfTests } from '../../support/world.js'

const tests = suite('The backlog')
const test = (title, work, env = {}) => tests(title, () => withPipeline(env, work))

const alerts = ({ smtp }) => smtp.mails.filter((mail) => mail.subject === 'Deliveries are held up')
const shown = async (client) => ok(await client.get('/admin')).deliveryBacklog

async function after(world, wait) {
  await world.advance(wait)
  await world.runJobs()
}

async function crmOutage(world, file, email = validForm.email) {
  world.crm.answer = () => ({ status: 503 })
  await world.given.lead(file, { email, consentMarketing: true })
  await world.runJobs()
}

test('the dashboard shows it after 15 minutes, with its cause, until it has cleared', async (world) => {
  await crmOutage(world, await world.given.publishedFile())
  await after(world, 14 * minute)
  assert.is(await shown(world.lead), null)
  await after(world, minute)
  const [kind] = byKind(await readBacklog(world.app))
  assert.equal([kind.kind, kind.waiting, kind.failed, kind.waitingSince], ['crm-handoff', 1, 0, startOfTests])
  const { count, since, cause } = await shown(world.lead)
  assert.equal([count, since, cause], [1, startOfTests, 'receiverRefused'])

  const [full, plain] = await Promise.all(
    [world.lead, world.editor].map(async (client) => (await client.page('/admin')).qc('delivery-backlog')),
  )
  assert.match(full.textContent, /1 delivery is held up.*CRM \(1\): the receiver answers with an error.*503/s)
  assert.is(full.querySelector('a').getAttribute('href'), '/admin/deliveries')
  assert.not(plain.querySelector('a') || plain.textContent.includes('503'))

  world.crm.answer = () => ({ status: 204 })
  await after(world, hour)
  assert.not((await world.lead.page('/admin')).find('[data-qc="delivery-backlog"]'))
})

test(
  'what waits on purpose, and a mistyped address, are no backlog',
  async (world) => {
    const file = await world.given.publishedFile()
    world.smtp.refuse('typo@example.org', 550)
    await world.given.lead(file, { email: 'typo@example.org' })
    await world.given.lead(file, { consentMarketing: true })
    await world.runJobs()
    await world.given.lead(file, { email: 'late@example.org' })
    await world.db.updateTable('FounderFile').set({ IsDownloadable: false }).execute()
    await add(world, { kind: 'sponsor-handoff', payload: {}, lane: 'digest', dueAt: plus(startOfTests, day) })
    await after(world, 23 * hour)
    assert.is(ok(await world.lead.get('/admin/deliveries')).total, 4)
    assert.equal([await shown(world.lead), alerts(world)], [null, []])
    await world.advance(hour + 14 * minute)
    assert.is(await shown(world.lead), null, 'a planned job’s wait counts from its time')
    await world.advance(minute)
    assert.is((await shown(world.lead)).cause, 'notTried')
  },
  { CRM_WEBHOOK_URL: '', CRM_WEBHOOK_SECRET: '' },
)

test('Super Admins get one email per outage, however many processes watch', async (world) => {
  const file = await world.given.publishedFile()
  await crmOutage(world, file)
  for (let round = 0; round < 3; round++) {
    await world.advance(hour)
    await Promise.all([world.runJobs(), createOutbox(world.app).runDue()])
  }
  assert.equal(
    alerts(world).map((mail) => mail.recipient),
    [world.superAdmin.admin.email],
  )
  assert.match(alerts(world)[0].text, /Handoff to the mailing list in the CRM \(1\).*\/admin\/deliveries/s)

  world.crm.answer = () => ({ status: 204 })
  await after(world, hour)
  await crmOutage(world, file, 'second@example.org')
  await after(world, hour)
  assert.is(alerts(world).length, 2)
})

test('a receiver that stays off hides no later outage of another', async (world) => {
  const { id: sponsorId, inbox } = await sponsorWithWebhook(world)
  inbox.answer = () => ({ status: 410 })
  const file = await world.given.publishedFile({ sponsorId })
  for (const email of ['a@example.org', 'b@example.org'])
    await world.given.lead(file, { email, consentPartners: true, sponsorId })
  await world.runJobs()
  await after(world, hour)
  assert.match(alerts(world)[0].text, 'its webhook is off')
  await crmOutage(world, file)
  await after(world, hour)
  await after(world, hour)
  assert.is(alerts(world).length, 2)
})

test('no alert arrives after a mail outage, even while its emails still back off', async (world) => {
  await world.given.lead(await world.given.publishedFile())
  world.smtp.down()
  await world.runJobs()
  for (let round = 0; round < 6; round++) await after(world, hour)
  await world.db
    .updateTable('FounderFileJob')
    .set({ Attempts: 20 })
    .where('Kind', '=', 'lead-email')
    .execute()
  await after(world, hour)
  assert.match((await shown(world.lead)).cause, /^mail/)
  world.smtp.up()
  await after(world, minute)
  assert.is(world.smtp.mailsTo(validForm.email).length, 0)
  await after(world, hour)
  assert.equal([world.smtp.mailsTo(validForm.email).length, alerts(world)], [1, []])
})

test('an alert about the CRM that mail has delayed comes only if the CRM is still down', async (world) => {
  const file = await world.given.publishedFile()
  for (const [email, status, expected] of [
    ['a@example.org', 204, 0],
    ['b@example.org', 503, 1],
  ]) {
    await crmOutage(world, file, email)
    world.smtp.down()
    await after(world, hour)
    world.smtp.up()
    world.crm.answer = () => ({ status })
    await after(world, hour)
    // While the handoff is being tried again, the alert waits a minute to see how that goes.
    for (let round = 0; round < 4; round++) await after(world, minute)
    assert.is(alerts(world).length, expected)
  }
})

tests.run()
