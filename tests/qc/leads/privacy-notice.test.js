import * as assert from 'uvu/assert'
import { missingControllerFields } from '../../../src/domain/site/controller.ts'
import { blankSite } from '../../../src/domain/site/settings.ts'
import { fullSite } from '../../support/brand.js'
import { ok } from '../../support/given.js'
import { gateOf } from '../../support/pipeline.js'
import { prefixes } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The privacy notice')

const path = '/founder-files/-/privacy'
const hrefIn = (page, part) => page.find(`${part} [data-qc="privacy-link"]`).getAttribute('href')

test('it has every item in each language, and follows the Site settings', async ({ visitor, superAdmin }) => {
  const blank = await visitor.page(path)
  assert.match(blank.find('#controller').textContent, 'has not entered its name')
  assert.not.match(blank.text, 'until you have confirmed')
  ok(await superAdmin.patch('/admin/site', { ...fullSite, organisation: 'R&D <Org>', privacyUrl: '' }))
  for (const [lang, prefix] of Object.entries(prefixes)) {
    const page = await visitor.page(prefix + path)
    assert.equal(
      page.all('[data-qc="privacy-notice"] section').map((section) => section.id),
      [
        'controller',
        'data',
        'purposes',
        'recipients',
        'transfers',
        'retention',
        'rights',
        'device',
        'complaints',
      ],
    )
    const name = lang === 'ar' ? fullSite.organisationAr : 'R&D <Org>'
    for (const fact of [name, '12 Example Street', fullSite.privacyEmail])
      assert.match(page.find('#controller').textContent, fact)
    assert.equal(page.find('#retention').textContent.match(/\d+/g), ['7', '3'])
    assert.is(page.headers.get('Cache-Tag'), 'founder-files')
  }
  assert.is((await visitor.get(path)).json.controller.name, 'R&D <Org>')
})

test('it says when handoffs wait for a confirmation', {
  env: { LEAD_CONFIRMATION: 'required' },
}, async (world) => {
  assert.match((await world.visitor.page(path)).find('#recipients').textContent, 'until you have confirmed')
})

test('the form, the footer and the email link to it, or to the notice that replaces it', async (world) => {
  const { visitor, superAdmin, given } = world
  const file = await given.publishedFile()
  for (const privacyUrl of ['', 'https://example.com/privacy']) {
    ok(await superAdmin.patch('/admin/site', { privacyUrl }))
    const href = privacyUrl || `/ar${path}`
    const page = await visitor.page(`/ar${gateOf(file)}`)
    assert.equal([hrefIn(page, 'form'), hrefIn(page, 'footer')], [href, href])
    await given.lead(file, { lang: 'ar' })
    await world.runJobs()
    const mail = (await world.mail()).findLast(({ to }) => to === 'founder@example.org')
    assert.match(mail.text, new URL(href, world.url).href)
    assert.is((await visitor.page(path)).location, privacyUrl || null)
  }
  for (const privacyUrl of [path, `${world.url}/fr${path}/`]) {
    ok(await superAdmin.patch('/admin/site', { privacyUrl }))
    assert.is((await visitor.page(path)).status, 200)
  }
})

test('the controller needs a name, and contact details unless another notice gives them', () => {
  assert.equal(missingControllerFields(blankSite), ['organisation', 'postalAddress', 'privacyEmail'])
  assert.equal(missingControllerFields({ ...blankSite, privacyUrl: '/privacy' }), ['organisation'])
  assert.equal(missingControllerFields({ ...fullSite, privacyUrl: null }), [])
})

test.run()
