import * as assert from 'uvu/assert'
import { leadsOfPerson } from '../../../src/db/leads/people.ts'
import { minute, second } from '../../../src/domain/time.ts'
import { formOf, leadOf } from '../../support/consent-form.js'
import { acknowledged, ok } from '../../support/given.js'
import { bothConsents, gateOf, leadsOf, validForm, withPipeline } from '../../support/pipeline.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Correcting an address')

const [wrong, right] = ['sam@gmial.com', 'sam@gmail.com']

function send({ visitor }, file, fields) {
  return visitor.submit(gateOf(file), { ...validForm, ...bothConsents, email: wrong, ...fields })
}

function correct({ visitor }, thanks, email, fields) {
  const action = thanks.qc('correction-form').getAttribute('action')
  return visitor.submit(action, formOf(thanks, { email, ...fields }, 'correction-form'))
}

test('the email goes to the right address only, once, with the same answers, and Archive is not blocked', async (world) => {
  const file = await world.given.publishedFile({ sponsorId: (await world.given.sponsor()).id })
  const form = { utm_source: 'news', submissionId: 'first' }
  const thanks = await send(world, file, form)
  assert.match(thanks.qc('download-thanks').textContent, wrong)
  assert.ok(thanks.qc('correct-address').hasAttribute('open'))
  assert.is(thanks.input('email').value, right)

  const answers = await Promise.all([correct(world, thanks, right), correct(world, thanks, right)])
  for (const answer of answers) assert.match(answer.qc('download-thanks').textContent, right)
  assert.not(answers[0].qc('download-link'))
  await world.runJobs()
  assert.equal(
    (await world.mail()).map((mail) => mail.to).filter((to) => to.startsWith('sam@')),
    [right],
  )
  const [before, after] = [await leadOf(world, wrong), await leadOf(world, right)]
  for (const key of [
    'role',
    'country',
    'consentMarketing',
    'consentPartners',
    'consentVersion',
    'sponsorId',
    'source',
  ])
    assert.ok(after[key] && after[key] === before[key], key)
  assert.ok(before.withdrawnAt && !after.withdrawnAt)

  for (const email of ['third@example.org', wrong])
    assert.is((await correct(world, thanks, email)).status, 410)
  assert.not((await send(world, file, form)).qc('download-thanks'))
  assert.is((await leadsOf(world, file)).length, 2)
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
})

test('a lead that was handed over is recalled, and the other downloads of that address stand', () =>
  withPipeline({}, async (world) => {
    const [theirs, file] = [await world.given.publishedFile(), await world.given.publishedFile()]
    await send(world, theirs)
    const thanks = await send(world, file)
    await world.runJobs()
    await correct(world, thanks, right)
    await world.runJobs()

    const [own, mistyped] = await leadsOfPerson(world.db, wrong)
    assert.equal([own.withdrawnAt, mistyped.givenUpAt], [null, null])
    const told = world.crm.requests.map(({ type, data }) => `${type} ${data.id}`)
    const created = [own, mistyped, await leadOf(world, right)].map(({ id }) => `lead.created ${id}`)
    assert.equal(told.sort(), [...created, `lead.withdrawn ${mistyped.id}`].sort())
  }))

test('a bad or unchanged address, another token and a late press change nothing', async (world) => {
  const [file, other] = [await world.given.publishedFile(), await world.given.publishedFile()]
  const thanks = await send(world, file)
  const refused = await correct(world, thanks, '"><b>sam')
  assert.equal([refused.status, refused.input('email').value], [422, '"><b>sam'])
  assert.match(refused.find('.field-error').textContent, 'This address has no @')
  for (const [typed, cause] of [
    ['sam@example', 'Check how'],
    ['a@example.org, b@example.org', 'Enter one email address'],
  ])
    assert.match((await correct(world, refused, typed)).find('.field-error').textContent, cause)
  assert.is((await correct(world, refused, ' Sam@gmial.com')).status, 200)

  await world.runJobs()
  const { token } = formOf(thanks, {}, 'correction-form')
  const { text } = (await world.mail()).findLast((mail) => mail.to === wrong)
  assert.not.match(text, token)
  for (const forged of ['', token.slice(0, -1), ...text.match(/(?<=token=)\S+/g)])
    assert.is((await correct(world, thanks, right, { token: forged })).status, 410)
  for (const path of [gateOf(other), `/fr${gateOf(file)}`])
    assert.is((await world.visitor.submit(`${path}/correct`, { token, email: right })).status, 410)

  await world.advance(15 * minute + second)
  const late = await correct(world, thanks, right)
  assert.equal([late.status, late.input('email').value], [410, right])
  assert.match(late.qc('error-summary').textContent, 'can no longer be corrected')
  assert.equal([(await leadOf(world, wrong)).withdrawnAt, await leadOf(world, right)], [null, undefined])
})

test('corrections cannot flood an inbox', { env: { TEST_MODE: '' } }, async (world) => {
  const file = await world.given.publishedFile()
  const statuses = []
  for (let n = 0; n < 6; n++)
    statuses.push(
      (await correct(world, await send(world, file, { email: `a${n}@example.org` }), right)).status,
    )
  assert.equal(statuses, [200, 200, 200, 200, 200, 429])
  assert.is((await leadOf(world, 'a5@example.org')).withdrawnAt, null)
})

test.run()
