import { randomUUID } from 'node:crypto'
import * as assert from 'uvu/assert'
import { Unavailable } from '../../../src/services/failures.ts'
import { ok } from '../../support/given.js'
import { bothConsents, gateOf, leadsOf, validForm } from '../../support/pipeline.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Refusals at the download gate')

test('bad input names every failing field, and makes no lead', async (world) => {
  const file = await world.given.publishedFile()
  const refused = async (body) => (await world.visitor.post(gateOf(file), body)).errors
  assert.equal(await refused({}), ['email:REQUIRED', 'role:REQUIRED', 'country:REQUIRED'])
  assert.equal(
    await refused({
      email: 'a@b',
      role: ['founder'],
      country: 'ZZ',
      consentMarketing: 'maybe',
      sponsorId: 'x',
    }),
    [
      'email:INVALID_EMAIL',
      'role:WRONG_TYPE',
      'country:UNKNOWN_VALUE',
      'consentMarketing:WRONG_TYPE',
      'sponsorId:WRONG_TYPE',
    ],
  )
  assert.equal(await refused({ ...validForm, homepage2: 'https://example.com' }), ['homepage2:MUST_BE_EMPTY'])
  assert.equal(await leadsOf(world, file), [])
})

test('a refused form keeps what was typed, except a tick given to another sponsor', async ({
  given,
  visitor,
}) => {
  const { id } = await given.sponsor()
  const file = await given.publishedFile({ sponsorId: id })
  const form = { ...validForm, ...bothConsents, email: '"><b>x', sponsorId: id, submissionId: 'same' }
  const again = await visitor.submit(gateOf(file), form)
  assert.is(again.status, 422)
  assert.equal(
    ['email', 'submissionId'].map((name) => again.input(name).value),
    [form.email, 'same'],
  )
  assert.equal(
    again.all('[selected]').map((option) => option.value),
    ['founder', 'MA'],
  )
  assert.ok(again.input('consentPartners').checked)
  assert.not(
    (await visitor.submit(gateOf(file), { ...form, sponsorId: '' })).input('consentPartners').checked,
  )
})

test('200 people behind one address get through, and one inbox cannot be flooded', {
  env: { TEST_MODE: '' },
}, async (world) => {
  const file = await world.given.publishedFile()
  for (let n = 0; n < 200; n++) await world.given.lead(file, { email: `guest${n}@example.org` })
  for (let n = 0; n < 8; n++)
    await world.given.lead(file, { email: 'victim@example.org', submissionId: 'once' })
  for (let n = 0; n < 4; n++) await world.given.lead(file, { email: `Victim+${n}@example.org` })

  const refused = await world.visitor.post(gateOf(file), { ...validForm, email: 'victim@example.org' })
  assert.equal([refused.status, refused.json.code], [429, 'RATE_LIMITED'])
  assert.ok(Number(refused.headers.get('Retry-After')) > 0)
  assert.is(ok(await world.editor.get(`${file.url}/leads`)).total, 205)
})

test('when storage is down the visitor gets a 503 with the form kept, and a retry makes no second lead', async (world) => {
  const file = await world.given.publishedFile()
  const { blobs } = world.app
  world.app.blobs = { ...blobs, signedUrl: () => Promise.reject(new Unavailable('Storage is down.')) }
  const form = { ...validForm, consentMarketing: 'true', submissionId: randomUUID(), sponsorId: '' }
  const down = await world.visitor.request('POST', gateOf(file), { as: 'page', form })
  const kept = Object.fromEntries(
    down.all('[data-qc="consent-form"] input').map((input) => [input.name, input.value]),
  )
  assert.equal([down.status, kept], [503, form])

  world.app.blobs = blobs
  assert.is((await world.visitor.submit(gateOf(file), kept)).status, 201)
  assert.is((await leadsOf(world, file)).length, 1)
})

test.run()
