import * as assert from 'uvu/assert'
import { minute } from '../../../src/domain/time.ts'
import { ok, titled } from '../../support/given.js'
import { retitle, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the list of files')
const list = '/admin/founder-files'

async function numbers(client, query) {
  const { items } = ok(await client.get(`${list}?${new URLSearchParams(query)}`))
  return items.map(({ fileNumber }) => fileNumber)
}

test('search reads three languages as people type them, and slugs and numbers', async ({ given, editor }) => {
  await given.completeDraft()
  await given.draft(titled('Hiring your first 10 people', { slug: 'team-building' }))
  const cases = [
    ['FIRST', [1, 2]],
    ['  first   round ', [1]],
    ['premiere LEVEE', [1]],
    ['الاولي', [1]],
    ['التَّمويليه round', [1]],
    ['team-building', [2]],
    ['#01', [1]],
    ['File #02', [2]],
    ['Dossier n° 01', [1]],
    ['الملف رقم ٠٢', [2]],
    ['1', [1, 2]],
    ['#0', []],
    ['%', []],
    ['9'.repeat(30), []],
    ['first pricing', []],
  ]
  for (const [q, found] of cases) assert.equal(await numbers(editor, { q }), found, q)
})

test('filters combine, and the tabs count each status within them', async ({ given, editor }) => {
  await given.publishedFile()
  await given.draft({ category: 'funding' })
  await given.draft({ category: 'legal', topics: ['early-stage'] })
  assert.equal(await numbers(editor, { status: 'draft' }), [3, 2])
  assert.equal(await numbers(editor, { status: 'draft', category: 'funding' }), [2])
  assert.equal(await numbers(editor, { q: 'file', status: 'draft', category: 'legal' }), [3])
  assert.equal(await numbers(editor, { q: 'round', status: 'draft' }), [])
  assert.equal(await numbers(editor, { topic: 'early-stage' }), [3, 1])
  assert.equal(await numbers(editor, { q: '', status: '', category: '', page: '' }), [3, 2, 1])

  const page = await editor.page(`${list}?category=funding&status=published`)
  const tabs = textsOf(page.document, '#file-list .tab').filter((tab) => !tab.endsWith(' 0'))
  assert.equal(tabs, ['All 2', 'Draft 1', 'Published 1'])
  assert.is(words(page.find('#file-list [aria-current]')), 'Published 1')
  assert.is(page.find('[name="category"] [selected]').value, 'funding')
})

test('each sort has its order', async (world) => {
  const { given, editor } = world
  await given.draft(titled('Zero to one hundred'))
  const second = await given.draft(titled('Building a team'))
  await given.draft(titled('Équity for founders'))
  await world.advance(minute)
  await retitle(editor, second, 'a team that lasts')
  const orders = {
    updated: [2, 3, 1],
    stale: [1, 3, 2],
    newest: [3, 2, 1],
    oldest: [1, 2, 3],
    title: [2, 3, 1],
  }
  for (const [sort, order] of Object.entries(orders))
    assert.equal(await numbers(editor, { sort }), order, sort)
})

test('paging keeps the filters in the address, and more rows take no more queries', async (world) => {
  const { given, editor } = world
  const url = `${list}?category=legal&sort=oldest`
  const queries = () => world.countQueries(() => editor.page(url))
  await given.draft({ category: 'legal' })
  const few = await queries()
  for (let count = 0; count < 26; count++) await given.draft({ category: 'legal' })
  assert.is(await queries(), few)

  const fragment = await editor.fragment(`${url}&q=&status=`)
  assert.is(fragment.headers.get('HX-Replace-Url'), url)
  const next = fragment.find('[rel="next"]').getAttribute('href')
  assert.is(next, `${url}&page=2`)
  const { items, total } = ok(await editor.get(next))
  assert.equal([total, items.map(({ fileNumber }) => fileNumber)], [27, [26, 27]])
  assert.equal(await numbers(editor, { q: 'file', sort: 'oldest', page: 2 }), [26, 27])
  assert.match(words((await editor.page(`${url}&page=3`)).find('.empty')), 'ends before this page')
})

test('a row shows its cover, and what each language lacks', async ({ given, editor }) => {
  await given.completeDraft({ langs: { fr: { subtitle: null } } })
  await given.draft({ langs: { ar: { title: 'دليل <التمويل> الأول' } } })
  const [bare, full] = (await editor.page(list)).all('[data-qc="file-row"]')
  assert.equal(textsOf(full, '.completeness'), ['EN', 'AR', 'FR 4/5'])
  assert.is(full.querySelector('[data-qc="completeness-fr"]').title, 'French still needs: Subtitle')
  assert.is(
    (await editor.get(full.querySelector('img').getAttribute('src'))).headers.get('Content-Type'),
    'image/webp',
  )
  assert.equal(textsOf(bare, '.row-link, .completeness'), [
    'دليل <التمويل> الأول',
    'EN 0/5',
    'AR 1/5',
    'FR 0/5',
  ])
  assert.ok(bare.querySelector('svg.fallback-cover'))
})

test('an empty list leads somewhere', async ({ editor }) => {
  const way = async (query) => (await editor.page(list + query)).find('.empty a').getAttribute('href')
  assert.is(await way(''), `${list}/new`)
  assert.is(await way('?q=pricing'), list)
})

test('an unknown status or sort is refused by name', async ({ editor }) => {
  assert.equal((await editor.get(`${list}?status=live&sort=size`)).errors, [
    'status:UNKNOWN_VALUE',
    'sort:UNKNOWN_VALUE',
  ])
  assert.is((await editor.get(`${list}?page=-1&category=%00`)).status, 200)
})

test('in JSON each item is the whole file, and more of them take no more queries', async (world) => {
  const { given, reviewer } = world
  const live = await given.publishedFile()
  await given.lead(live)
  await reviewer.get(list)
  const few = await world.countQueries(() => reviewer.get(list))
  const files = [live, await given.fileUnderReview(), await given.archivedFile(), await given.draft()]
  assert.is(await world.countQueries(() => reviewer.get(list)), few)
  assert.equal(
    ok(await reviewer.get(`${list}?sort=oldest`)).items,
    await Promise.all(files.map(async ({ url }) => ok(await reviewer.get(url)))),
  )
})

test.run()
