import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { recallLead } from '../../../src/actions/leads/recall-lead.ts'
import { transact } from '../../../src/db/transact.ts'
import { day, minute } from '../../../src/domain/time.ts'
import { ok } from '../../support/given.js'
import { bothConsents, leadsOf, linksIn, sponsorWithWebhook, withPipeline } from '../../support/pipeline.js'

const tests = suite('Withdrawing consent')
const test = (title, work) => tests(title, () => withPipeline({}, work))

const types = (messages) => messages.map((message) => message.type)
const withdrawLink = ({ smtp }) => linksIn(smtp.mailsTo('founder@example.org')[0]).withdraw

async function sentLead(world, sponsor) {
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  await world.given.lead(file, bothConsents)
  await world.runJobs()
  return { file, id: (await leadsOf(world, file))[0].id }
}

test('opening the link changes nothing; the button tells both receivers, once, by id alone', async (world) => {
  const { file, id } = await sentLead(world, await world.given.sponsor())
  const page = await world.visitor.page(withdrawLink(world))
  assert.match(page.find('main').textContent, 'Sample Bank')
  assert.is((await leadsOf(world, file))[0].withdrawnAt, null)

  const action = page.qc('withdraw-form').getAttribute('action')
  const answers = await Promise.all([1, 2].map(() => world.visitor.request('POST', action, { as: 'page' })))
  assert.ok(answers.every((answer) => answer.qc('link-withdrawn')))
  await world.runJobs()

  assert.equal(
    world.crm.accepted.slice(1).map(({ type, data }) => [type, data]),
    [['lead.withdrawn', { id }]],
  )
  const [, notice, ...more] = world.smtp.mailsTo('sponsor@example.com')
  assert.match(notice.text, id)
  assert.not.match(notice.text + notice.html, 'founder@')
  assert.equal(more, [])
  const [lead] = await leadsOf(world, file)
  assert.ok(lead.consentMarketing && lead.consentPartners && lead.withdrawnAt)
})

test('it stops an unsent handoff, whose receiver is told nothing', async (world) => {
  const sponsor = await sponsorWithWebhook(world)
  sponsor.inbox.answer = () => ({ status: 503 })
  await sentLead(world, sponsor)
  ok(await world.visitor.post(withdrawLink(world)))

  sponsor.inbox.answer = () => ({ status: 200 })
  await world.advance(minute)
  await world.runJobs()
  assert.equal(sponsor.inbox.accepted, [])
  assert.equal(types(world.crm.accepted), ['lead.created', 'lead.withdrawn'])
})

for (const [status, expected] of [
  [200, ['lead.created', 'lead.withdrawn']],
  [503, ['lead.created']],
]) {
  test(`a handoff under way that ends in ${status} is followed by ${expected[1] ?? 'nothing'}`, async (world) => {
    const sponsor = await sponsorWithWebhook(world)
    sponsor.inbox.answer = () => ({ status: 503 })
    await sentLead(world, sponsor)
    sponsor.inbox.requests.length = 0
    sponsor.inbox.answer = async () => {
      ok(await world.visitor.post(withdrawLink(world)))
      return { status }
    }
    for (const wait of [minute, minute]) {
      await world.advance(wait)
      await world.runJobs()
    }
    assert.equal(types(sponsor.inbox.requests), expected)
  })
}

test('a year on, one click still tells a sponsor whose contract has ended', async (world) => {
  const sponsor = await sponsorWithWebhook(world)
  await sentLead(world, sponsor)
  await world.advance(365 * day)
  await world.runJobs()
  const body = new URLSearchParams({ 'List-Unsubscribe': 'One-Click' })
  assert.is((await fetch(withdrawLink(world), { method: 'POST', body })).status, 200)
  await world.runJobs()
  assert.equal(types(sponsor.inbox.accepted), ['lead.created', 'lead.withdrawn'])
})

test('an erasure’s notices go out after the lead is gone', async (world) => {
  const sponsor = await sponsorWithWebhook(world)
  const { id } = await sentLead(world, sponsor)
  await transact(world.db, async (trx) => {
    await recallLead(world.app, trx, id, 'erasure')
    await trx.deleteFrom('DownloadLead').execute()
  })
  await world.runJobs()
  for (const { accepted } of [world.crm, sponsor.inbox])
    assert.equal([accepted[1].type, accepted[1].data], ['lead.erased', { id }])
  assert.is((await world.visitor.page(withdrawLink(world))).status, 404)
})

tests.run()
