import { randomUUID } from 'node:crypto'
import { parse } from 'content-disposition'
import * as assert from 'uvu/assert'
import { hour, second } from '../../../src/domain/time.ts'
import { acknowledged, fixtureBytes } from '../../support/given.js'
import { bothConsents, deliveries, gateOf, leadsOf, validForm } from '../../support/pipeline.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The download gate')

test('the form has two unticked consents, names the sponsor and sets no cookie', async ({
  given,
  visitor,
}) => {
  const sponsor = await given.sponsor({ name: 'R&D <Bank>' })
  const file = await given.publishedFile({ sponsorId: sponsor.id })
  for (const [prefix, name] of [
    ['', sponsor.name],
    ['/ar', sponsor.nameAr],
    ['/fr', sponsor.name],
  ]) {
    const page = await visitor.page(prefix + gateOf(file))
    assert.match(page.qc('consent-form').textContent, name)
    assert.equal(
      page.all('[type="checkbox"]').map((box) => [box.name, box.checked]),
      [
        ['consentMarketing', false],
        ['consentPartners', false],
      ],
    )
    assert.is(page.input('sponsorId').value, sponsor.id)
    assert.is(page.headers.get('Cache-Control'), 'no-store, no-transform')
  }
  assert.is(visitor.cookies.size, 0)
})

test('countries are named and sorted in the visitor’s language', async ({ given, visitor }) => {
  const page = await visitor.fragment(`/fr${gateOf(await given.publishedFile())}`)
  const names = page.all('[name="country"] option').map((option) => option.textContent)
  assert.is(names.length, 251)
  assert.ok(
    names.indexOf('Danemark') < names.indexOf('Égypte') && names.indexOf('Égypte') < names.indexOf('Espagne'),
  )
})

test('a visitor gets the PDF of their language, under its title, for one hour', async (world) => {
  const file = await world.given.publishedFile()
  for (const lang of ['en', 'ar', 'fr']) {
    const pdf = await world.visitor.get((await world.given.lead(file, { lang })).downloadUrl)
    assert.ok(pdf.bytes.equals((await fixtureBytes())[lang]))
    assert.is(
      parse(pdf.headers.get('Content-Disposition')).parameters.filename,
      `${file.langs[lang].title}.pdf`,
    )
  }
  assert.equal(
    (await leadsOf(world, file)).map((lead) => lead.langDelivered),
    ['fr', 'ar', 'en'],
  )

  const { downloadUrl } = await world.given.lead(file)
  assert.is((await world.visitor.get(downloadUrl, { Range: 'bytes=0-4' })).text, '%PDF-')
  assert.is((await world.visitor.get(downloadUrl.split('?')[0])).status, 403)
  await world.advance(hour + second)
  assert.is((await world.visitor.get(downloadUrl)).status, 403)
})

test('an ungated file goes straight to the PDF and makes no lead', async (world) => {
  const file = await world.given.publishedFile({ isGated: false })
  const { status, location } = await world.visitor.page(gateOf(file))
  assert.is(status, 302)
  assert.ok((await world.visitor.get(location)).bytes.equals((await fixtureBytes()).en))
  assert.ok((await world.given.lead(file)).downloadUrl)
  assert.equal(await leadsOf(world, file), [])
})

test('a file that is not offered gives no form, no PDF and no lead', async (world) => {
  const { given, visitor } = world
  const files = [
    [await given.publishedFile({ isDownloadable: false }), 404],
    [await given.completeDraft(), 404],
    [await given.archivedFile(), 410],
  ]
  for (const [file, status] of files) {
    assert.is((await visitor.page(gateOf(file))).status, status)
    assert.is((await visitor.post(gateOf(file), validForm)).status, status)
    assert.equal(await leadsOf(world, file), [])
  }
  assert.is((await visitor.post('/founder-files/nothing-here/download', validForm)).status, 404)
})

test('one form posted twice at once is one lead, one email and one handoff', async (world) => {
  const file = await world.given.publishedFile()
  const form = { ...bothConsents, submissionId: randomUUID() }
  await Promise.all([world.given.lead(file, form), world.given.lead(file, form)])
  await world.given.lead(file, { submissionId: form.submissionId.toUpperCase(), consentMarketing: false })

  assert.equal(
    (await leadsOf(world, file)).map((lead) => lead.consentMarketing),
    [true],
  )
  assert.is((await deliveries(world, 'lead-email')).length, 1)
  await world.runJobs()
  assert.is((await deliveries(world, 'crm-handoff')).length, 1)
  for (const submissionId of ['own-key', 'own-key', undefined, undefined])
    await world.given.lead(file, { submissionId })
  assert.is((await leadsOf(world, file)).length, 4)
})

test('a lead and an archive at the same moment are never both accepted', async (world) => {
  for (const leadFirst of [true, false]) {
    const file = await world.given.publishedFile()
    const posts = [
      () => world.visitor.post(gateOf(file), validForm),
      () => world.editor.post(`${file.url}/archive`, acknowledged),
    ]
    const answers = await Promise.all((leadFirst ? posts : posts.toReversed()).map((post) => post()))
    assert.match(
      answers
        .map((answer) => answer.status)
        .sort()
        .join(),
      /^(201,409|200,410)$/,
    )
  }
})

test.run()
