import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('sponsors')
const urlOf = ({ id }) => `/admin/sponsors/${id}`

test('contract days are whole UTC days, and exact times stay exact', async ({ given }) => {
  const days = await given.sponsor()
  assert.equal(
    [days.contractStart, days.contractEnd],
    ['2026-01-01T00:00:00.000Z', '2026-12-31T23:59:59.999Z'],
  )

  const exact = await given.sponsor({ contractEnd: '2026-06-30T12:00:00+02:00' })
  assert.is(exact.contractEnd, '2026-06-30T10:00:00.000Z')
})

test('a form changes only what was edited in it, so a colleague’s change and an exact time stay', async ({
  given,
  lead,
  superAdmin,
}) => {
  const sponsor = await given.sponsor({ contractEnd: '2026-06-30T10:00:00Z', monthlyFee: 150000 })
  const page = await lead.page(urlOf(sponsor))
  const typedIn = (input) => (input.matches('select') ? input.querySelector('[selected]') : input).value
  const form = Object.fromEntries(
    page.all('[data-qc=sponsor-form] [name]').map((input) => [input.name, typedIn(input)]),
  )
  const theirs = ok(
    await superAdmin.patch(urlOf(sponsor), { webhookUrl: 'https://hooks.example.com', tier: 'silver' }),
  )

  await lead.submit(urlOf(sponsor), { ...form, name: 'Renamed', currency: 'KWD' })
  assert.equal(ok(await lead.get(urlOf(sponsor))), {
    ...theirs,
    webhookSecret: '********',
    name: 'Renamed',
    currency: 'KWD',
    monthlyFee: 1500000,
  })
})

test('every failing field is named at once, by its label, and nothing is stored', async ({ lead }) => {
  const answer = await lead.post('/admin/sponsors', {
    name: 'x'.repeat(81),
    tier: 'diamond',
    websiteUrl: 'javascript:alert(1)',
    shortDescription: 7,
    shortDescriptionAr: 'وصف',
    contractStart: '2026-02-30',
    contractEnd: '31/12/2026',
    monthlyFee: 1.5,
    currency: 'dollars',
    contactEmail: 'nobody',
  })
  assert.equal(answer.errors, [
    'name:TOO_LONG',
    'nameAr:REQUIRED',
    'tier:UNKNOWN_VALUE',
    'websiteUrl:INVALID_URL',
    'shortDescription:WRONG_TYPE',
    'contractStart:INVALID_DATE',
    'contractEnd:INVALID_DATE',
    'currency:UNKNOWN_CURRENCY',
    'monthlyFee:OUT_OF_RANGE',
    'contactEmail:INVALID_EMAIL',
  ])
  assert.match(answer.json.errors[1].message_fr, 'Nom (arabe)')
  assert.is(ok(await lead.get('/admin/sponsors')).total, 0)
})

test('the form takes a fee in major units and a bare domain, and keeps a refused edit', async ({
  given,
  lead,
}) => {
  const url = urlOf(await given.sponsor())
  await lead.submit(url, { fee: '1,250.5', currency: 'KWD', websiteUrl: 'bank.example.com/about' })
  const saved = ok(await lead.get(url))
  assert.equal([saved.monthlyFee, saved.websiteUrl], [1250500, 'https://bank.example.com/about'])
  assert.is((await lead.page(url)).input('fee').value, '1250.500')

  const refused = await lead.submit(url, { name: 'R&D "<b>"', contractEnd: '2025-01-01' })
  assert.equal([refused.status, refused.input('name').value], [422, 'R&D "<b>"'])
  assert.match(refused.qc('error-summary').textContent, 'cannot end before it starts')
  assert.equal(ok(await lead.get(url)), saved)
})

test('a webhook gets a secret, which lasts until it is replaced or the webhook goes', async ({
  given,
  lead,
}) => {
  const sponsor = await given.sponsor({ webhookUrl: 'https://hooks.example.com/leads' })
  const secretAfter = async (changes) => ok(await lead.patch(urlOf(sponsor), changes)).webhookSecret
  assert.match(sponsor.webhookSecret, /^whsec_[A-Za-z\d+/]{43}=$/)
  assert.is(await secretAfter({ name: 'Renamed' }), '********')
  const renewed = await secretAfter({ renewSecret: true })
  assert.match(renewed, /^whsec_/)
  assert.is.not(renewed, sponsor.webhookSecret)
  assert.equal((await lead.patch(urlOf(sponsor), { webhookSecret: 'hunter2' })).errors, [
    'webhookSecret:INVALID_SECRET',
  ])
  assert.is(await secretAfter({ webhookUrl: '' }), null)
})

test('outside test mode, a webhook is refused unless it is https and public', {
  env: { TEST_MODE: '' },
}, async ({ given, lead }) => {
  const url = urlOf(await given.sponsor())
  for (const webhookUrl of [
    'http://hooks.example.com',
    'https://localhost/x',
    'https://127.0.0.1',
    'https://[::1]',
    'https://2130706433',
  ]) {
    assert.equal(
      (await lead.patch(url, { webhookUrl })).errors,
      ['webhookUrl:WEBHOOK_NOT_PUBLIC'],
      webhookUrl,
    )
  }
})

test('a logo is redrawn and served from this site, and the one it replaces goes', async (world) => {
  const { given, lead, visitor, app } = world
  const url = urlOf(await given.sponsor({ logoUrl: 'https://tracker.example.com/logo.png' }))
  assert.is(ok(await lead.get(url)).logoUrl, null)
  const upload = async (options) => ok(await lead.upload(`${url}/logo`, await makeImage(options))).logoUrl
  const first = await upload({ format: 'png' })
  const second = await upload({ width: 300, height: 1200, orientation: 6 })

  const { format, width, height, exif } = await sharp((await visitor.page(second)).bytes).metadata()
  assert.equal([format, width, height, exif], ['webp', 480, 120, undefined])
  assert.is((await visitor.page(first)).status, 404)
  await world.runJobs()
  assert.equal(
    [await app.blobs.exists(first.slice(1)), await app.blobs.exists(second.slice(1))],
    [false, true],
  )
  assert.is(ok(await lead.post(`${url}/logo/remove`)).logoUrl, null)
})

test('what is no logo is refused', async ({ given, lead }) => {
  const url = `${urlOf(await given.sponsor())}/logo`
  const svg = Buffer.from('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')
  for (const bytes of [svg, await makePdf(), (await makeImage()).subarray(0, 900)]) {
    assert.equal((await lead.upload(url, bytes, { name: 'logo.png', type: 'image/png' })).errors, [
      'file:INVALID_IMAGE',
    ])
  }
  assert.is((await lead.upload(url, await makeImage({ bytes: 5_000_001 }))).status, 413)
  assert.equal((await lead.post(url)).errors, ['file:FILE_REQUIRED'])
})

test('a change shows on a live page at once, and the file stays published', async ({
  given,
  lead,
  visitor,
}) => {
  const sponsor = await given.sponsor()
  const file = await given.publishedFile({ sponsorId: sponsor.id })
  const block = async () => (await visitor.page(file.publicUrl)).qc('sponsor-block')
  assert.match((await block()).textContent, 'Sample Bank')

  ok(await lead.patch(urlOf(sponsor), { name: 'Renamed Bank' }))
  assert.match((await block()).textContent, 'Renamed Bank')
  const { logoUrl } = ok(await lead.upload(`${urlOf(sponsor)}/logo`, await makeImage()))
  assert.is((await block()).querySelector('img').getAttribute('src'), `/founder-files/-${logoUrl}`)
  ok(await lead.patch(urlOf(sponsor), { contractEnd: '2026-03-09' }))
  assert.equal([await block(), (await given.reloaded(file)).status], [null, 'published'])
})

test('the list takes no more queries for more sponsors', async ({ given, lead, countQueries }) => {
  await given.sponsor()
  const forOne = await countQueries(() => lead.page('/admin/sponsors'))
  await Promise.all([given.sponsor(), given.sponsor()])
  assert.is(await countQueries(() => lead.page('/admin/sponsors')), forOne)
})

test('a sponsor’s files are named in the admin’s language, or else in English', async ({
  given,
  lead,
  db,
}) => {
  const sponsor = await given.sponsor()
  const translated = await given.completeDraft({ sponsorId: sponsor.id })
  await given.draft({ sponsorId: sponsor.id, langs: { en: { title: 'Only in English' } } })
  await db.updateTable('AdminUser').set({ Lang: 'ar' }).execute()
  const links = (await lead.page(urlOf(sponsor))).all('[data-qc="files-using"] a')
  assert.equal(
    links.map((link) => link.textContent),
    [translated.langs.ar.title, 'Only in English'],
  )
})

test('the form sets the language and the pace of a sponsor’s emails', async ({ given, lead }) => {
  const url = urlOf(await given.sponsor())
  const chosen = async () => {
    const page = await lead.page(url)
    return ['lang', 'leadEmails'].map((name) => page.input(name).querySelector('[selected]').value)
  }
  assert.equal(await chosen(), ['en', 'each'])
  await lead.submit(url, { lang: 'ar', leadEmails: 'daily' })
  assert.equal(await chosen(), ['ar', 'daily'])
  const refused = await lead.patch(url, { lang: 'de', leadEmails: 'weekly' })
  assert.equal(refused.errors, ['lang:UNKNOWN_VALUE', 'leadEmails:UNKNOWN_VALUE'])
})

test.run()
