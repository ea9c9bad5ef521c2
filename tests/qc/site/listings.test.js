import * as assert from 'uvu/assert'
import { hour } from '../../../src/domain/time.ts'
import { ok, titled } from '../../support/given.js'
import { cardTitles, meta } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('listings and search')

test('a card has its file number, and a badge if it is featured', async (world) => {
  const { given, visitor } = world
  await given.publishedFile(titled('Featured in funding', { isFeatured: true }))
  await world.advance(hour)
  await given.publishedFile(titled('Featured in legal', { isFeatured: true, category: 'legal' }))
  await given.publishedFile(titled('An ordinary guide'))

  const page = await visitor.page('/founder-files')
  const cards = page
    .all('[data-qc="file-card"]')
    .map((card) => [
      card.querySelector('.kicker').textContent,
      card.querySelector('[data-qc="featured-badge"]')?.textContent ?? null,
    ])
  assert.equal(cards, [
    ['File #03', null],
    ['File #02', 'FEATURED'],
    ['File #01', 'FEATURED'],
  ])
  assert.is(page.qc('sponsored-badge'), null)
})

test('a category and a topic list their own files', async ({ given, lead, visitor }) => {
  ok(await lead.post('/admin/topics', { slug: 'bees', nameEn: 'Bees', nameAr: 'النحل', nameFr: 'Abeilles' }))
  await given.publishedFile(titled('A funding guide'))
  await given.publishedFile(titled('A legal guide', { category: 'legal', topics: ['bees', 'early-stage'] }))

  assert.equal(cardTitles(await visitor.page('/founder-files/categories/funding')), ['A funding guide'])
  assert.equal(cardTitles(await visitor.page('/founder-files/topics/bees')), ['A legal guide'])
  assert.equal(cardTitles(await visitor.page('/founder-files/topics/early-stage?q=legal')), ['A legal guide'])
  assert.is((await visitor.page('/ar/founder-files/topics/bees')).find('h1').textContent, 'النحل')

  const empty = await visitor.page('/founder-files/categories/hiring')
  assert.equal(
    [empty.status, Boolean(empty.qc('empty-listing')), meta(empty, 'robots')],
    [200, true, 'noindex'],
  )
  assert.is((await visitor.page('/founder-files/categories/cooking')).status, 404)
  assert.is((await visitor.page('/founder-files/topics/cooking')).status, 404)
})

test('paging shows each file once, and keeps the search', async ({ given, visitor }) => {
  for (let n = 1; n <= 13; n++) await given.publishedFile(titled(`Guide number ${n}`))
  const first = await visitor.page('/founder-files')
  const second = await visitor.page(first.find('a[rel="next"]').getAttribute('href'))
  assert.is(new Set(cardTitles(first)).size, 12)
  assert.equal(cardTitles(second), ['Guide number 1'])
  assert.is(second.find('a[rel="prev"]').getAttribute('href'), '/founder-files')
  assert.match(second.find('link[rel="canonical"]').getAttribute('href'), /\/founder-files\?page=2$/)
  assert.equal(cardTitles(await visitor.page('/founder-files?page=٢')), ['Guide number 1'])

  const found = await visitor.page('/fr/founder-files?q=guide')
  assert.is(found.find('a[rel="next"]').getAttribute('href'), '/fr/founder-files?q=guide&page=2')
  const { items, total } = (await visitor.get('/founder-files?page=2')).json
  assert.equal([items.map((item) => item.fileNumber), total], [[1], 13])

  assert.is((await visitor.page('/founder-files?page=3')).status, 404)
  for (const page of ['0', '-1', '1.5', 'abc', '', '9'.repeat(30)]) {
    assert.equal(cardTitles(await visitor.page(`/founder-files?page=${page}`)), cardTitles(first), page)
  }
})

test('search ignores case, accents, Arabic diacritics and letter variants', async ({ given, visitor }) => {
  await given.publishedFile()
  const file = await given.publishedFile({
    langs: {
      en: { title: 'Managing R&D at 100% speed' },
      ar: { title: 'إدارةُ المُستوى الآمن للنقد' },
      fr: { title: 'Gérer l’équipe au cœur de l’été' },
    },
  })
  const matches = {
    '': ['MANAGING', ' speed  managing ', 'r&d 100%', 'manag', 'equipe'],
    '/fr': ['gerer', 'ÉQUIPE', "l'equipe", 'coeur', 'e\u0301te\u0301 gérer'],
    '/ar': ['ادارة', 'أداره', 'المستوي', 'الامن', 'إِدَارَة', 'للنـــقد'],
  }
  for (const [prefix, queries] of Object.entries(matches)) {
    for (const query of queries) {
      const { json } = await visitor.get(`${prefix}/founder-files?q=${encodeURIComponent(query)}`)
      assert.equal(
        json.items.map((item) => item.slug),
        [file.slug],
        query,
      )
    }
  }
})

test('a match in the title comes before a newer match in the description', async ({ given, visitor }) => {
  await given.publishedFile(titled('Numbers that matter'))
  await given.publishedFile(titled('A newer guide to rounds'))
  assert.equal(cardTitles(await visitor.page('/founder-files?q=numbers')), [
    'Numbers that matter',
    'A newer guide to rounds',
  ])
})

test('an odd search finds nothing and is shown as text', async ({ given, visitor }) => {
  await given.publishedFile()
  for (const query of ['%', '_', '[', '"><b>zzz</b>', "'; --", '😀', 'z'.repeat(100)]) {
    const page = await visitor.page(`/founder-files?q=${encodeURIComponent(query)}`)
    assert.equal([page.status, cardTitles(page), page.input('q').getAttribute('value')], [200, [], query])
    assert.is(page.find('h1').textContent, `Results for “${query}”`)
    assert.is(meta(page, 'robots'), 'noindex')
  }
  for (const raw of ['%00', '%E0%A4%A', `${'z'.repeat(99)}😀`, 'z'.repeat(5000)]) {
    assert.is((await visitor.page(`/founder-files?q=${raw}`)).status, 200, raw)
  }
})

test.run()
