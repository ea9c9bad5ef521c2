import * as assert from 'uvu/assert'
import { day, hour, plus, second } from '../../../src/domain/time.ts'
import { acknowledged, content, ok, titled } from '../../support/given.js'
import { cardTitles, coverOf, meta, prefixes } from '../../support/site.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('what visitors get of a file in each state')

/** The page, the download, the cover and the social image, in each language. */
async function addressesOf({ visitor }, file) {
  const page = await visitor.page(file.publicUrl)
  const paths = [
    file.publicUrl,
    `${file.publicUrl}/download`,
    coverOf(page),
    new URL(meta(page, 'og:image')).pathname,
  ]
  return Object.values(prefixes).flatMap((prefix) => paths.map((path) => prefix + path))
}

async function assertAll({ visitor }, paths, status) {
  for (const path of paths)
    assert.is((await visitor.page(path)).status, status, `${path} should be ${status}`)
}

test('an archived file is gone for 30 days to the second, and then not found', async (world) => {
  const file = await world.given.publishedFile()
  const paths = await addressesOf(world, file)
  await assertAll(world, paths, 200)
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))

  const expected = [
    [0, 410],
    [hour, 410],
    [30 * day - second, 410],
    [30 * day, 404],
    [30 * day + second, 404],
    [31 * day, 404],
    [day, 410],
  ]
  for (const [elapsed, status] of expected) {
    await world.setClock(plus(startOfTests, elapsed))
    await assertAll(world, paths, status)
  }
})

test('the 410 explains itself in each language and leads to the other files', async ({ given, visitor }) => {
  const file = await given.archivedFile()
  const headings = { en: 'no longer available', ar: 'لم يعد متاحًا', fr: 'n’est plus disponible' }
  for (const [lang, prefix] of Object.entries(prefixes)) {
    const page = await visitor.page(prefix + file.publicUrl)
    assert.is(page.find('html').getAttribute('lang'), lang)
    assert.match(page.find('h1').textContent, headings[lang])
    assert.ok(page.find(`main a[href="${prefix}/founder-files"]`))
    assert.is(meta(page, 'robots'), 'noindex')
  }
})

test('a script and htmx get the same status as a browser', async ({ given, visitor }) => {
  const file = await given.archivedFile()
  const { status, json } = await visitor.get(file.publicUrl)
  assert.equal([status, json.code, json.restorableUntil], [410, 'FILE_ARCHIVED', file.restorableUntil])
  assert.equal(Object.keys(json.errors[0]), ['field', 'code', 'message_en', 'message_ar', 'message_fr'])

  const fragment = await visitor.fragment(file.publicUrl)
  assert.is(fragment.status, 410)
  assert.not.match(fragment.text, '<html')
  assert.is((await visitor.get('/founder-files/never-written')).json.code, 'NOT_FOUND')
})

test('a file that was never published is not found, and its text is nowhere', async ({ given, visitor }) => {
  for (const status of ['draft', 'ready-for-review', 'under-review', 'needs-updates']) {
    const file = await given.fileIn(status)
    const page = await visitor.page(file.publicUrl)
    assert.is(page.status, 404, status)
    assert.not.match(page.text, content.langs.en.title)
  }
  for (const path of [
    '/founder-files',
    '/founder-files?q=raising',
    '/founder-files/feed.xml',
    '/sitemap.xml',
  ]) {
    assert.not.match((await visitor.page(path)).text, /raising.your.first/i, path)
  }
})

test('an archived draft is gone without showing its text', async ({ given, editor, visitor }) => {
  const file = await given.completeDraft()
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  const page = await visitor.page(file.publicUrl)
  assert.is(page.status, 410)
  assert.not.match(page.text, content.langs.en.title)
})

test('a change of title takes a live file offline at once, until it is approved again', async (world) => {
  const file = await world.given.publishedFile()
  const paths = await addressesOf(world, file)
  await assertAll(world, paths, 200)

  ok(await world.editor.patch(file.url, titled('An unreviewed headline')))
  await assertAll(world, paths, 410)
  assert.not.match((await world.visitor.page(file.publicUrl)).text, 'unreviewed')

  await world.given.approved(file)
  await assertAll(world, paths, 200)
  assert.is((await world.visitor.page(file.publicUrl)).find('h1').textContent, 'An unreviewed headline')
})

test('a restored file stays gone past the 30 days, since it was once live', async (world) => {
  const file = await world.given.archivedFile()
  await world.advance(40 * day)
  assert.is((await world.visitor.page(file.publicUrl)).status, 404)
  ok(await world.editor.post(`${file.url}/restore`))
  assert.is((await world.visitor.page(file.publicUrl)).status, 410)
})

test('an archived file leaves the listings, related files, feeds and sitemap', async (world) => {
  const { given, editor, visitor } = world
  const kept = await given.publishedFile(titled('The guide that stays'))
  const file = await given.publishedFile({ isFeatured: true })
  const pages = ['', '/categories/funding', '/topics/early-stage', '?q=raising', '/feed.xml', `/${kept.slug}`]
  const paths = Object.values(prefixes).flatMap((prefix) =>
    pages.map((page) => `${prefix}/founder-files${page}`),
  )

  for (const path of [...paths, '/sitemap.xml'])
    assert.match((await visitor.page(path)).text, file.slug, path)
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  for (const path of [...paths, '/sitemap.xml'])
    assert.not.match((await visitor.page(path)).text, file.slug, path)
  assert.equal(cardTitles(await visitor.page('/founder-files')), ['The guide that stays'])
})

test.run()
