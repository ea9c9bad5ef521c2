import * as assert from 'uvu/assert'
import { titled } from '../../support/given.js'
import { gluedMarks } from '../../support/glued-marks.js'
import { emailedLinks } from '../../support/pipeline.js'
import { cardTitles, prefixes } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('addresses that are typed loosely or pasted from a message')

test('the root and loosely typed addresses lead to the right page', async ({ visitor }) => {
  const leads = {
    '/': '/founder-files',
    '/ar': '/ar/founder-files',
    '/fr/': '/fr/founder-files',
    '/en/founder-files/a-guide': '/founder-files/a-guide',
    '/founder-files/?q=Seed': '/founder-files?q=Seed',
    '/AR/Founder-Files/A-Guide/': '/ar/founder-files/a-guide',
    '/founder-files/a-guide.': '/founder-files/a-guide',
    '/founder-files/a-guide%20': '/founder-files/a-guide',
    '/fr/founder-files/categories': '/fr/founder-files',
    '/founder-files/topics/Early-Stage/': '/founder-files/topics/early-stage',
  }
  for (const [path, target] of Object.entries(leads))
    assert.is((await visitor.page(path)).location, target, path)
  for (const path of [
    '/de/founder-files',
    '/founder-files/%00',
    '/founder-files/دليل',
    '/founder-files/a/b/c',
  ]) {
    const page = await visitor.page(path)
    assert.equal([page.status, Boolean(page.qc('error-page'))], [404, true], path)
  }
})

test('an address with a mark glued on gives a 301 to its page', async ({ given, visitor }) => {
  const { publicUrl } = await given.publishedFile()
  const paths = [
    ...Object.values(prefixes).map((prefix) => prefix + publicUrl),
    `${publicUrl}/download`,
    '/ar/founder-files',
    '/founder-files/categories/funding',
    '/fr/founder-files/topics/early-stage',
    '/founder-files/feed.xml',
    '/sitemap.xml',
  ]
  for (const path of paths) {
    assert.is((await visitor.page(path)).status, 200, path)
    for (const mark of gluedMarks) {
      const { status, location } = await visitor.page(path + mark)
      assert.equal([status, location], [301, path], path + mark)
    }
  }
  assert.is((await visitor.page('/ar\u200F')).location, '/ar/founder-files')
})

test('an invisible character inside an address is dropped, and a letter after it is not', async (world) => {
  const { location } = await world.visitor.page('/founder-\u00ADfiles/\u200Ea-\u200Bguide?utm_source=chat')
  assert.is(location, '/founder-files/a-guide?utm_source=chat')
  const { publicUrl } = await world.given.publishedFile()
  for (const tail of ['s', 'و', '!x', '%E2%80']) {
    assert.is((await world.visitor.page(publicUrl + tail)).status, 404, tail)
  }
  const twoSlashes = `${world.url}//${new URL(world.url).host}/founder-files!`
  assert.is((await world.visitor.page(twoSlashes)).status, 404, 'a path never chooses the host of a redirect')
})

test('a mark glued to a page number or a search leaves the same files', async ({ given, visitor }) => {
  await given.publishedFile(titled('The oldest guide'))
  for (let n = 0; n < 12; n++) await given.publishedFile()
  assert.is(cardTitles(await visitor.page('/founder-files')).length, 12)
  for (const mark of gluedMarks) {
    for (const query of ['page=2', 'q=oldest']) {
      const page = await visitor.page(`/founder-files?${query}${mark}`)
      assert.equal(cardTitles(page), ['The oldest guide'], query + mark)
    }
  }
})

test('an emailed link works with a mark glued to its token', async (world) => {
  await world.given.lead(await world.given.publishedFile(), { consentMarketing: true })
  const { download, withdraw } = await emailedLinks(world)
  const pdf = (await world.visitor.page(download)).location
  for (const mark of gluedMarks) {
    const { status, location } = await world.visitor.page(download + mark)
    assert.equal([status, location], [302, pdf], mark)
    assert.is((await world.visitor.page(withdraw + mark)).status, 200, mark)
  }
  const form = (await world.visitor.page(`${withdraw}،`)).find('main form')
  assert.ok((await world.visitor.post(form.getAttribute('action'))).json.withdrawnAt)
})

test.run()
