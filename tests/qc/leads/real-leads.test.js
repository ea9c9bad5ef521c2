import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day, hour, minute } from '../../../src/domain/time.ts'
import { ok, titled } from '../../support/given.js'
import {
  bothConsents,
  leadsOf,
  sentLinks,
  sponsorWithWebhook,
  typesAt,
  withPipeline,
} from '../../support/pipeline.js'

const tests = suite('Only real people are handed over')
const test = (title, env, work) => tests(title, () => withPipeline(env, work))
const required = { LEAD_CONFIRMATION: 'required' }

async function download(world, file, fields) {
  await world.advance(minute)
  await world.given.lead(file, { ...bothConsents, ...fields })
  await world.runJobs()
}

test('a handoff waits for the lead’s own email, and never follows one that was refused', {}, async (world) => {
  const sponsor = await sponsorWithWebhook(world)
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  world.smtp.refuse('made-up@example.org', 550)
  world.smtp.refuse('slow@example.org', 451)
  for (const email of ['made-up@example.org', 'slow@example.org']) await download(world, file, { email })
  assert.equal([world.crm.requests, sponsor.inbox.requests], [[], []])

  world.smtp.accept('slow@example.org')
  await world.advance(hour)
  await world.runJobs()
  for (const { requests } of [world.crm, sponsor.inbox])
    assert.equal(
      requests.map(({ data }) => data.email),
      ['slow@example.org'],
    )
})

test('a receiver gets a person once per file, and again after a withdrawal or a lapse', {}, async (world) => {
  const sponsor = await sponsorWithWebhook(world, { contractEnd: '2035-12-31' })
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  const other = await world.given.publishedFile(titled('Hiring your first engineer'))
  const counts = () =>
    [world.crm, sponsor.inbox].map((each) => typesAt(each).filter((type) => type === 'lead.created').length)

  await Promise.all([1, 2].map(() => world.given.lead(file, bothConsents)))
  await download(world, file, { email: 'Founder@Example.org' })
  assert.equal(counts(), [1, 1])
  await download(world, other)
  assert.equal(counts(), [2, 1])

  ok(await world.visitor.post(sentLinks(world).withdraw))
  await download(world, file)
  assert.equal(counts(), [3, 2])
  assert.equal(typesAt(sponsor.inbox), ['lead.created', 'lead.withdrawn', 'lead.created'])

  await world.advance(3 * 366 * day)
  for (const _ of [1, 2]) await download(world, file)
  assert.equal(counts(), [4, 3])
})

test('a file’s next sponsor gets a person who consents to it', {}, async (world) => {
  const [first, next] = [await sponsorWithWebhook(world), await sponsorWithWebhook(world, { name: 'Next' })]
  const file = await world.given.publishedFile({ sponsorId: first.id })
  await download(world, file)
  ok(await world.editor.patch(file.url, { sponsorId: next.id }))
  await world.given.approved(file)
  await download(world, file)
  assert.equal(
    [world.crm, first.inbox, next.inbox].map((each) => each.accepted.length),
    [1, 1, 1],
  )
})

test(
  'where confirmation is required, only a press of the button releases the handoffs',
  required,
  async (world) => {
    const sponsor = await sponsorWithWebhook(world)
    const file = await world.given.publishedFile({ sponsorId: sponsor.id })
    const other = await world.given.publishedFile(titled('Hiring your first engineer'))
    for (const each of [file, other]) await download(world, each)
    const links = sentLinks(world)
    assert.match(world.smtp.mailsTo('founder@example.org')[0].text, 'only once you have confirmed')
    assert.is((await world.visitor.get(links.download)).status, 302)
    const page = await world.visitor.page(links.confirm)
    assert.match(page.find('main').textContent, 'Sample Bank')
    assert.is(
      (await world.visitor.post(links.confirm.replace(/token=.*/, links.download.split('?')[1]))).status,
      404,
    )
    await world.runJobs()
    assert.equal([world.crm.requests, (await leadsOf(world, file))[0].confirmedAt], [[], null])

    const action = page.qc('confirm-form').getAttribute('action')
    const answers = await Promise.all([1, 2].map(() => world.visitor.request('POST', action, { as: 'page' })))
    assert.ok(answers.every((answer) => answer.qc('link-confirmed')))
    await world.runJobs()
    assert.equal([world.crm.requests.length, sponsor.inbox.requests.length], [2, 1])
    assert.is((await leadsOf(world, file))[0].confirmedAt, world.app.clock.now())

    await download(world, await world.given.publishedFile(titled('Pricing your first product')))
    assert.is(world.crm.requests.length, 2, 'Anyone can type a confirmed address.')
  },
)

test('a confirmation after 30 days, or after a withdrawal, sends nothing', required, async (world) => {
  const file = await world.given.publishedFile()
  const people = ['late@example.org', 'gone@example.org', 'just@example.org']
  for (const email of people) await download(world, file, { email })
  ok(await world.visitor.post(sentLinks(world, 'gone@example.org').withdraw))
  await world.advance(30 * day - minute)
  for (const email of people)
    assert.ok(ok(await world.visitor.post(sentLinks(world, email).confirm)).confirmedAt)
  await world.runJobs()
  assert.equal(
    world.crm.requests.map(({ data }) => data.email),
    ['just@example.org'],
  )
})

tests.run()
