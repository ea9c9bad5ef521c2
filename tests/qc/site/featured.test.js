import * as assert from 'uvu/assert'
import { ok, titled } from '../../support/given.js'
import { cardTitles, prefixes } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('featured files')

const categories = ['funding', 'growth', 'hiring', 'legal', 'operations']
const featuredIn = (category, fields) =>
  titled(`Featured in ${category}`, { category, isFeatured: true, ...fields })
const heroTitles = (page) => page.all('[data-qc="featured-hero"] h2').map((title) => title.textContent)

test('each category’s featured file has a hero slot on the landing page, newest first', async (world) => {
  const slugs = []
  for (const category of categories)
    slugs.unshift((await world.given.publishedFile(featuredIn(category))).slug)
  await world.given.publishedFile(titled('An ordinary guide'))

  for (const prefix of Object.values(prefixes)) {
    const path = `${prefix}/founder-files`
    for (const page of [await world.visitor.page(path), await world.visitor.fragment(path)]) {
      assert.equal(
        page.all('[data-qc="featured-hero"]').map((hero) => hero.querySelector('a').getAttribute('href')),
        slugs.map((slug) => `${path}/${slug}`),
      )
      assert.is(page.all('img:not([loading="lazy"])').length, 1, 'only the large cover loads at once')
    }
  }
  const { items, total } = (await world.visitor.get('/founder-files')).json
  assert.equal([items.filter((file) => file.isFeatured).map((file) => file.slug), total], [slugs, 6])
})

test('an old featured file heads its category’s page, and paging shows each card once', async (world) => {
  const { given, visitor } = world
  await given.publishedFile(featuredIn('funding'))
  const titles = ['Featured in funding']
  for (let n = 1; n <= 12; n++) {
    titles.unshift((await given.publishedFile(titled(`Guide number ${n}`))).langs.en.title)
  }
  await given.publishedFile(featuredIn('legal'))

  const path = '/founder-files/categories/funding'
  const [first, second] = [await visitor.page(path), await visitor.page(`${path}?page=2`)]
  assert.equal([heroTitles(first), heroTitles(second)], [['Featured in funding'], []])
  assert.is(first.find('main h2').textContent, 'Featured in funding')
  assert.equal([...cardTitles(first), ...cardTitles(second)], titles)

  for (const other of [
    '?page=2',
    '?q=featured',
    '/categories/funding?q=guide',
    '/categories/hiring',
    '/topics/early-stage',
  ]) {
    const page = await visitor.page(`/founder-files${other}`)
    assert.equal([page.status, heroTitles(page)], [200, []], other)
  }
})

test('only a published file has a hero slot', async ({ given, editor, visitor }) => {
  await given.completeDraft(featuredIn('hiring'))
  const legal = await given.publishedFile(featuredIn('legal'))
  await given.publishedFile(featuredIn('funding'))
  assert.equal(heroTitles(await visitor.page('/founder-files')), ['Featured in funding', 'Featured in legal'])

  ok(await editor.post(`${legal.url}/revise`))
  assert.equal(heroTitles(await visitor.page('/founder-files')), ['Featured in funding'])
  assert.equal(heroTitles(await visitor.page('/founder-files/categories/legal')), [])
})

test('a small hero stops saying Sponsored when the contract ends, though its card is on page 2', async (world) => {
  const sponsor = await world.given.sponsor({ contractEnd: '2026-03-31' })
  await world.given.publishedFile(featuredIn('legal', { sponsorId: sponsor.id }))
  for (let n = 0; n < 12; n++) await world.given.publishedFile({ isFeatured: n === 0 })
  const sponsored = async () =>
    (await world.visitor.page('/founder-files'))
      .all('[data-qc="featured-hero"]')
      .map((hero) => hero.textContent.includes('Sponsored'))

  assert.equal(await sponsored(), [false, true])
  await world.setClock('2026-04-01T00:00:00Z')
  assert.equal(await sponsored(), [false, false])
})

test.run()
