import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { deliveries, sponsorWithWebhook, withPipeline } from '../../support/pipeline.js'
import { startReceiver } from '../../support/receiver.js'

const tests = suite('A webhook that answers 410')
const test = (title, work) => tests(title, () => withPipeline({}, work))

async function threeLeads(world, file, consent) {
  for (const name of ['a', 'b', 'c']) {
    await world.given.lead(file, { email: `${name}@example.org`, ...consent })
    await world.runJobs()
  }
  await world.advance(2 * day)
  await world.runJobs()
}

test('gets nothing more until a retry, and its messages wait', async (world) => {
  const { crm, lead } = world
  crm.answer = () => ({ status: 410 })
  await threeLeads(world, await world.given.publishedFile(), { consentMarketing: true })
  assert.is(crm.requests.length, 1)
  const page = await lead.page('/admin/deliveries')
  assert.ok(page.qc('webhook-off'))
  assert.equal(
    page.all('[data-kind="crm-handoff"]').map((row) => row.dataset.state),
    ['failed', 'webhookOff', 'webhookOff'],
  )

  const retryLast = async () => {
    ok(await lead.post(`/admin/deliveries/${(await deliveries(world, 'crm-handoff')).at(-1).id}/retry`))
    await world.runJobs()
  }
  await retryLast()
  assert.is(crm.requests.length, 2, 'a second 410 turns it off again')
  crm.answer = () => ({ status: 204 })
  await retryLast()
  assert.is(crm.accepted.length, 3)
  assert.not((await lead.page('/admin/deliveries')).find('[data-qc="webhook-off"]'))
})

test('is on again at a new address, and holds up no other receiver meanwhile', async (world) => {
  const { id: sponsorId, inbox } = await sponsorWithWebhook(world)
  inbox.answer = () => ({ status: 410 })
  const file = await world.given.publishedFile({ sponsorId })
  await threeLeads(world, file, { consentMarketing: true, consentPartners: true, sponsorId })
  assert.equal([inbox.requests.length, world.crm.accepted.length], [1, 3])

  const moved = await startReceiver()
  world.defer(moved.close)
  const webhook = { WebhookUrl: moved.url, WebhookSecret: moved.secret }
  await world.db.updateTable('FounderFileSponsor').set(webhook).where('Id', '=', sponsorId).execute()
  await world.runJobs()
  assert.equal([inbox.requests.length, moved.accepted.length], [1, 3])
})

tests.run()
