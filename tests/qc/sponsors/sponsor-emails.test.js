import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { day, hour } from '../../../src/domain/time.ts'
import { acknowledged, content, ok } from '../../support/given.js'
import { bothConsents, deliveries, leadsOf, sentLinks, withPipeline } from '../../support/pipeline.js'

const tests = suite('Emails to a sponsor')
const test = (title, fields, work) =>
  tests(title, () =>
    withPipeline({}, async (world) => {
      const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor(fields)).id })
      const download = async (...names) => {
        for (const name of names)
          await world.given.lead(file, { ...bothConsents, email: `${name}@example.org` })
        await world.runJobs()
      }
      const wait = async (time) => {
        await world.advance(time)
        await world.runJobs()
      }
      await work({ ...world, file, download, wait, inbox: () => world.smtp.mailsTo('sponsor@example.com') })
    }),
  )
const namesIn = (mail) => [...mail.text.matchAll(/(\w+)@example\.org/g)].map(([, name]) => name).sort()

test('a lead, its withdrawal and the archive come in the sponsor’s language', {
  lang: 'ar',
}, async (world) => {
  await world.download('founder')
  ok(await world.visitor.post(sentLinks(world).withdraw))
  await world.runJobs()
  ok(await world.editor.post(`${world.file.url}/archive`, acknowledged))
  await world.runJobs()
  const { title } = content.langs.ar
  assert.equal(
    world.inbox().map((mail) => mail.subject),
    [`عميل محتمل جديد: ${title}`, 'سحب عميل محتمل موافقته', `أُرشف: ${title}`],
  )
  assert.match(world.inbox()[0].text, 'المغرب')
})

test('a digest holds each of the day’s people once, without those who withdrew', {
  leadEmails: 'daily',
  lang: 'fr',
}, async (world) => {
  await world.download('one', 'two', 'two', 'gone')
  ok(await world.visitor.post(sentLinks(world, 'gone@example.org').withdraw))
  await world.wait(20 * hour)
  assert.equal(world.inbox(), [])

  await world.wait(hour)
  await world.download('three')
  assert.equal(world.inbox().map(namesIn), [['one', 'two']])
  assert.is(world.inbox()[0].subject, '2 nouveaux contacts')
  const sent = (await leadsOf(world, world.file)).filter((lead) => lead.sponsorSentAt)
  assert.equal(
    sent.map(({ id }) => world.inbox()[0].text.includes(id)),
    [true, true],
  )

  for (const _ of [1, 2]) await world.wait(day)
  assert.equal(world.inbox().map(namesIn), [['one', 'two'], ['three']])
  assert.equal(await deliveries(world, 'sponsor-handoff'), [])
})

test('a digest outlasts an outage, and a withdrawal while it is being sent is passed on', {
  leadEmails: 'daily',
}, async (world) => {
  await world.download('one')
  await world.download('two', 'three')
  world.smtp.refuse('sponsor@example.com', 451)
  await world.wait(day)
  assert.equal((await deliveries(world, 'sponsor-handoff')).map((job) => job.attempts).sort(), [0, 0, 1])

  world.smtp.accept('sponsor@example.com')
  world.smtp.beforeAccept = async () =>
    ok(await world.visitor.post(sentLinks(world, 'two@example.org').withdraw))
  await world.wait(hour)
  const [digest, notice, ...more] = world.inbox()
  assert.equal([namesIn(digest), more], [['one', 'three', 'two'], []])
  const two = (await leadsOf(world, world.file)).find((lead) => lead.leadEmail === 'two@example.org')
  assert.match(notice.text, two.id)
})

test('the last digest leaves before the contract ends', {
  leadEmails: 'daily',
  contractEnd: '2026-03-10',
}, async (world) => {
  await world.download('one', 'two')
  await world.wait(14 * hour)
  await world.download('three')
  assert.equal(world.inbox().map(namesIn), [['one', 'two'], ['three']])
})

tests.run()
