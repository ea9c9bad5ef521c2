import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { createOutbox } from '../../../src/jobs/all.ts'
import { acknowledged, ok } from '../../support/given.js'
import {
  bothConsents,
  deliveries,
  leadsOf,
  sponsorWithWebhook,
  withPipeline,
} from '../../support/pipeline.js'
import { startReceiver } from '../../support/receiver.js'
import { startOfTests, withWorld } from '../../support/world.js'

const test = suite('Where leads go')

const people = {
  'neither@example.org': { consentMarketing: false, consentPartners: false },
  'marketing@example.org': { consentMarketing: true, consentPartners: false },
  'partners@example.org': { consentMarketing: false, consentPartners: true },
  'both@example.org': bothConsents,
}
/** Sorted, since each handoff follows its own lead's email, and several of those are sent at once. */
const got = (receiver) => receiver.requests.map((message) => message.data.email).sort()

/** What happens between the four downloads and the sending, and whom the first sponsor then gets. */
const cases = {
  'no sponsor': { isSponsored: false, sponsorGets: [] },
  'a sponsor': { sponsorGets: ['both@example.org', 'partners@example.org'] },
  'a changed sponsor': {
    meanwhile: async (world, file, next) => {
      ok(await world.editor.patch(file.url, { sponsorId: next.id }))
      await world.given.approved(file)
    },
    sponsorGets: [],
  },
  'an ended contract': { meanwhile: (world) => world.advance(day), sponsorGets: [] },
}

for (const [name, { isSponsored = true, meanwhile, sponsorGets }] of Object.entries(cases)) {
  test(`with ${name}, nobody gets a lead without the matching consent`, () =>
    withPipeline({}, async (world) => {
      const first = await sponsorWithWebhook(world, { contractEnd: '2026-03-10' })
      const next = await sponsorWithWebhook(world, { name: 'Next Sponsor' })
      const file = await world.given.publishedFile({ sponsorId: isSponsored ? first.id : null })
      for (const [email, consents] of Object.entries(people))
        await world.given.lead(file, { email, ...consents })
      await meanwhile?.(world, file, next)
      await world.runJobs()

      assert.equal(got(world.crm), ['both@example.org', 'marketing@example.org'])
      assert.equal(got(first.inbox), sponsorGets)
      assert.equal(got(next.inbox), [])
      assert.equal(world.smtp.mailsTo('sponsor@example.com'), [])
      for (const email of Object.keys(people)) assert.is(world.smtp.mailsTo(email).length, 1)
      assert.equal(await deliveries(world, 'sponsor-handoff'), [])
    }))
}

test('a handoff holds the lead’s id, address, role, country and file, by webhook or by email', () =>
  withPipeline({}, async (world) => {
    const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })
    await world.given.lead(file, bothConsents)
    await world.given.lead(file, { email: 'private@example.org' })
    await world.runJobs()

    const { id, crmSentAt, sponsorSentAt } = (await leadsOf(world, file))[1]
    const about = { id: file.id, fileNumber: 1, slug: file.slug, title: file.langs.en.title }
    assert.equal(world.crm.accepted[0].data, {
      id,
      email: 'founder@example.org',
      role: 'founder',
      country: 'MA',
      file: about,
    })
    const [mail, ...others] = world.smtp.mailsTo('sponsor@example.com')
    for (const fact of [id, 'founder@example.org', 'Founder', 'Morocco', about.title])
      assert.match(mail.text, fact)
    assert.equal([others, crmSentAt, sponsorSentAt], [[], startOfTests, startOfTests])
  }))

test('a form that named the old sponsor, or none, sends nothing to the new one', () =>
  withPipeline({}, async (world) => {
    const [old, next] = [
      await sponsorWithWebhook(world),
      await sponsorWithWebhook(world, { name: 'Next Sponsor' }),
    ]
    const file = await world.given.publishedFile({ sponsorId: old.id })
    ok(await world.editor.patch(file.url, { sponsorId: next.id }))
    await world.given.approved(file)
    await world.given.lead(file, { ...bothConsents, sponsorId: old.id.toUpperCase() })
    await world.given.lead(file, { ...bothConsents, sponsorId: '' })
    await world.runJobs()

    assert.equal([old.inbox.requests, next.inbox.requests], [[], []])
    assert.equal(
      (await leadsOf(world, file)).map((lead) => lead.sponsorId),
      [null, old.id],
    )
  }))

test('a waiting handoff never blocks Archive, which stops the sponsor’s and not the CRM’s', () =>
  withPipeline({}, async (world) => {
    const sponsor = await sponsorWithWebhook(world)
    const file = await world.given.publishedFile({ sponsorId: sponsor.id })
    for (const receiver of [sponsor.inbox, world.crm]) receiver.answer = () => ({ status: 500 })
    await world.given.lead(file, bothConsents)
    await world.runJobs()
    ok(await world.editor.post(`${file.url}/archive`, acknowledged))

    for (const receiver of [sponsor.inbox, world.crm]) receiver.answer = () => ({ status: 200 })
    await world.advance(day)
    await world.runJobs()
    assert.equal(sponsor.inbox.accepted, [])
    assert.equal(world.crm.requests, [world.crm.accepted[0], world.crm.accepted[0]])
  }))

test('a sponsor that does not answer holds up neither the CRM nor the emails', () =>
  withPipeline({}, async (world) => {
    const sponsor = await sponsorWithWebhook(world)
    const file = await world.given.publishedFile({ sponsorId: sponsor.id })
    const emails = ['one@example.org', 'two@example.org', 'three@example.org']
    const othersDone = () =>
      world.crm.accepted.length === 3 && emails.every((email) => world.smtp.mailsTo(email).length === 1)
    sponsor.inbox.answer = async () => {
      while (!othersDone()) await new Promise((resolve) => setTimeout(resolve, 10))
      return { status: 200 }
    }
    for (const email of emails) await world.given.lead(file, { email, ...bothConsents })
    await world.runJobs()
    assert.equal(await deliveries(world, 'sponsor-handoff'), [])
    assert.is(sponsor.inbox.requests.length, 3)
  }))

test('with no CRM, handoffs wait and the control panel says so; a CRM then gets them', () =>
  withWorld({}, async (world) => {
    await world.given.lead(await world.given.publishedFile(), bothConsents)
    await world.runJobs()
    const page = await world.lead.page('/admin/deliveries')
    assert.match(page.qc('no-crm').textContent, '(1 now)')
    assert.is(page.find('[data-kind="crm-handoff"]').dataset.state, 'noCrm')

    const crm = await startReceiver()
    world.defer(crm.close)
    await createOutbox({ ...world.app, settings: { ...world.app.settings, crmWebhook: crm } }).runDue()
    assert.equal(got(crm), ['founder@example.org'])
  }))

test('a file’s events go to the event webhook, in order', async () => {
  const hook = await startReceiver()
  await withWorld(
    { env: { EVENT_WEBHOOK_URL: hook.url, EVENT_WEBHOOK_SECRET: hook.secret } },
    async (world) => {
      const file = await world.given.publishedFile()
      await world.runJobs()
      assert.equal(
        hook.accepted.map(({ type, data }) => [type, data.fileId]),
        [
          ['founder-file.submitted-for-review', file.id],
          ['founder-file.published', file.id],
        ],
      )
    },
  ).finally(hook.close)
})

test.run()
