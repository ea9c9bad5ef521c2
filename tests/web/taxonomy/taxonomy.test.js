import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('taxonomy')
const names = { nameEn: 'Café & R<D', nameAr: 'البحث', nameFr: 'Recherche' }

test('a new topic can be used at once, and its slug can come from its name', async ({ lead, given }) => {
  const answer = await lead.post('/admin/topics', { slug: 'ai', ...names })
  assert.is(answer.status, 201)
  assert.equal((await given.draft({ topics: ['ai'] })).topics, ['ai'])
  assert.is(ok(await lead.post('/admin/categories', names)).slug, 'cafe-r-d')

  const rows = (await lead.page('/admin/taxonomy'))
    .all('[data-qc=term-row]')
    .filter((row) => row.textContent.includes(names.nameEn))
  assert.equal(
    rows.map((row) => row.lastElementChild.textContent),
    ['0', '1'],
  )
})

test('a bad or taken slug and missing names are refused', async ({ lead }) => {
  const bad = await lead.post('/admin/topics', { slug: 'Not a slug', nameEn: 'Name' })
  assert.equal(bad.errors, ['nameAr:REQUIRED', 'nameFr:REQUIRED', 'slug:INVALID_SLUG'])
  assert.equal((await lead.post('/admin/topics', { slug: 'early-stage', ...names })).errors, [
    'slug:SLUG_TAKEN',
  ])
})

test('a new name shows on the site at once, and the slug stays', async ({ lead, given, visitor }) => {
  const file = await given.publishedFile()
  assert.not.match((await visitor.page(file.publicUrl)).text, 'Raising money')
  const term = ok(await lead.patch('/admin/categories/funding', { nameEn: 'Raising money', slug: 'money' }))
  assert.equal([term.slug, term.nameFr], ['funding', 'Financement'])
  assert.match((await visitor.page(file.publicUrl)).text, 'Raising money')
})

test('an unused term can be deleted', async ({ lead }) => {
  ok(await lead.request('DELETE', '/admin/topics/sales'))
  assert.is((await lead.request('DELETE', '/admin/topics/sales')).status, 404)
})

test('a term whose slug is a word of the file routes still has its listing', async ({ lead, visitor }) => {
  for (const kind of ['categories', 'topics']) {
    for (const slug of ['download', 'images']) {
      ok(await lead.post(`/admin/${kind}`, { slug, ...names }))
      const listing = await visitor.page(`/fr/founder-files/${kind}/${slug}`)
      assert.equal([listing.status, listing.find('h1').textContent], [200, names.nameFr])
    }
  }
})

test.run()
