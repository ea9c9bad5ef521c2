import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { hardDelete } from '../../../src/actions/files/hard-delete.ts'
import { sweepVocabulary } from '../../../src/actions/search/index-files.ts'
import { day } from '../../../src/domain/time.ts'
import { foundOnPages } from '../../../src/i18n/search/search.ts'
import { onAdopted } from '../../support/adoption.js'
import { tidy } from '../../support/articles-shapes.js'
import { acknowledged, ok, titled } from '../../support/given.js'
import { withReleasedData } from '../../support/released-data.js'
import { numbersAt, pdfSaying, searchPath, staffSearchPath } from '../../support/search.js'
import { cardTitles } from '../../support/site.js'
import { signedIn, withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('search')
const elsewhere = suite('search in other installations')

const titles = (en, ar, fr) => ({ langs: { en: { title: en }, ar: { title: ar }, fr: { title: fr } } })
const filesBehind = async ({ db }) =>
  (await db.selectFrom('FounderFile').select('Id').where('SearchStamp', '=', 0).execute()).length

test('the site and the CP understand three languages, before the index has the files and after', async (world) => {
  const { given, visitor, editor } = world
  const legal = { category: 'legal', topics: ['compliance'] }
  const blank = {
    subtitle: 'نص عام لا يذكر شيئًا عن موضوع هذا الدليل.',
    fullDescription: 'نص عام. '.repeat(15),
  }
  await given.publishedFile({
    ...legal,
    ...titles('Using AI at work', 'دليل تمويل شركتك الأولى', 'La levée de fonds'),
  })
  await given.publishedFile({
    ...legal,
    ...titles('Email that a co-founder reads', 'خطة عملية للتوظيف', 'Les salariés associés'),
  })
  await given.publishedFile({
    langs: {
      en: { title: 'Raising with a cofounder' },
      ar: { title: 'أسعار وتقارير ⵜⴰⵎ', ...blank },
      fr: { title: 'Le bon journal ⴰⵎⵜ' },
    },
  })
  await given.publishedFile({ ...legal, ...titles('One term sheet', 'ورقة واحدة فقط', 'Une seule lettre') })
  const firsts = [
    ['ar', 'التمويل', 1],
    ['ar', 'وبالشركات الاولى دليل', 1],
    ['ar', 'التوظيف', 2],
    ['ar', 'السعر والتقرير', 3],
    ['en', 'term sheets', 4],
    ['fr', 'levées de fonds', 1],
    ['fr', 'salarie associe', 2],
    ['fr', 'journaux', 3],
    ['en', 'AI', 1],
  ]
  const wholeLists = [
    ['cofounder', [3, 2]],
    ['co-founder', [3, 2]],
    ['founder', [2, 3]],
    ['Funding', [3]],
    ['compliance email', [2]],
    ['how to read an ema', [2]],
    ['ⵜⴰⵎ', [3]],
    ['email cofounder sheets', [2]],
    ['email using', []],
  ]
  for (const behind of [4, 0]) {
    assert.is(await filesBehind(world), behind)
    const both = async (q, lang) => [
      await numbersAt(visitor, searchPath(q, lang)),
      await numbersAt(editor, staffSearchPath(q)),
    ]
    for (const [lang, q, first] of firsts)
      assert.equal(
        (await both(q, lang)).map(([number]) => number),
        [first, first],
        q,
      )
    for (const [q, found] of wholeLists)
      for (const numbers of await both(q))
        assert.equal(q === 'co-founder' ? numbers.toSorted().reverse() : numbers, found, q)
    await world.runJobs()
  }
})

test('a search is right straight after a save or a renaming, and a save writes nothing to the index', async (world) => {
  const { given, editor, lead, db } = world
  const file = await given.draft(titled('Zebra crossings', { slug: 'stripes', category: 'legal' }))
  await given.draft(titled('A guide to crossing'))
  await world.runJobs()
  const found = (q, more = '') => numbersAt(editor, staffSearchPath(q) + more)
  const words = () =>
    db.selectFrom('FounderFileSearchWord').select('Word').where('Word', 'in', ['zebra', 'giraffe']).execute()
  assert.equal([await found('zebra'), await found('stripes')], [[1], [1]])
  assert.equal(
    [await found('crossings'), await found('crossings', '&sort=updated')],
    [
      [1, 2],
      [2, 1],
    ],
  )

  ok(await editor.patch(file.url, { ...titled('Giraffe crossings'), revision: file.revision }))
  for (const Word of ['zebra', 'giraffe']) {
    assert.equal([await found('zebra'), await found('giraffes'), await words()], [[], [1], [{ Word }]])
    await world.runJobs()
  }
  ok(
    await lead.patch('/admin/categories/legal', {
      nameEn: 'Contracts',
      nameAr: 'العقود',
      nameFr: 'Contrats',
    }),
  )
  assert.equal([await found('contract'), await found('عقد'), await found('juridique')], [[1], [1], []])

  await db.deleteFrom('FounderFileSearchForm').where('Form', '=', 'giraff').execute()
  await db.updateTable('FounderFileSearchState').set({ Rules: 0 }).execute()
  assert.equal(await found('giraffes'), [])
  await world.runJobs()
  assert.equal(await found('giraffes'), [1], 'new rules rebuild the index')
})

test('a PDF is found by its current version, in its language, and its text is never shown', async (world) => {
  const { given, visitor, editor, db } = world
  const file = await given.completeDraft()
  const upload = async (lang, texts) =>
    ok(await editor.upload(`${file.url}/pdf/${lang}`, await pdfSaying(texts)))
  const pages = async (q, lang) => ok(await visitor.get(searchPath(q, lang))).items.map((item) => item.pages)
  const forStaff = async (q) => (await editor.page(staffSearchPath(q))).qc('found-on-pages')?.textContent
  await upload('en', ['Outdated walrus'])
  await upload('fr', ['Bonjour', 'Un hippocampe'])
  await world.drawPages()
  assert.is(await forStaff('walrus'), 'In the English PDF, on page 1')
  assert.is(await forStaff('hippocampes'), 'In the French PDF, on page 2')
  assert.equal(await pages('walrus'), [])

  await upload('en', ['Cover', 'Narwhals', 'Secret', 'A narwhal and its tusk'])
  await given.approved(file)
  assert.equal([await pages('walrus'), await forStaff('walrus')], [[], undefined])
  assert.equal(cardTitles(await visitor.page(searchPath('narwhal'))), [])
  await world.drawPages()
  const page = await visitor.page(searchPath('narwhal'))
  assert.is(page.qc('found-on-pages').textContent, 'In the PDF, on pages 2 and 4')
  assert.not.match(page.text, 'tusk')
  const cases = { narwhal: [[2, 4]], 'tusks narw': [[4]], raising: [[]], walrus: [], hippocampe: [] }
  for (const [q, expected] of Object.entries(cases)) assert.equal(await pages(q), expected, q)
  assert.equal(await pages('hippocampe', 'fr'), [[2]])
  assert.not.match((await visitor.page(searchPath('narwhel'))).text, 'narwhal')
  assert.is(foundOnPages('en', [1, 2, 3, 4, 5, 6, 7]), 'In the PDF, on pages 1, 2, 3, 4 and 3 more')

  ok(await editor.post(`${file.url}/archive`, acknowledged))
  assert.equal([await pages('narwhal'), await numbersAt(editor, staffSearchPath('funding'))], [[], [1]])
  await world.runJobs()
  await world.advance(366 * day)
  await hardDelete(world.app, world.superAdmin.admin, file.id)
  await sweepVocabulary(world.app)
  assert.is(ok(await signedIn(world.url, editor.admin).get(staffSearchPath('#1'))).total, 0)
  for (const table of ['Word', 'Form', 'Pdf'])
    assert.equal(await db.selectFrom(`FounderFileSearch${table}`).selectAll().execute(), [], table)
})

test('a search with no result suggests only what a visitor can find', async ({ given, visitor, editor }) => {
  await given.publishedFile()
  await given.draft(titled('Unannounced merger', { category: 'legal' }))
  const advice = async (path) =>
    (await visitor.page(path)).all('[data-qc="search-advice"] a').map((link) => link.textContent)
  assert.equal(await advice(searchPath('riasing round')), ['raising round', 'round', 'Funding'])
  assert.equal(await advice(searchPath('premeire', 'fr')), ['première', 'Financement'])
  assert.equal(await advice(searchPath('التمويبية', 'ar')), ['التمويلية', 'التمويل'])
  assert.equal(await advice(searchPath('unanounced merger')), ['Funding'])
  assert.equal(await advice('/founder-files/categories/legal?q=round'), ['round', 'Funding'])
  const way = (await editor.page(staffSearchPath('unanounced'))).find('.empty a')
  assert.is(way.getAttribute('href'), staffSearchPath('unannounced'))
})

elsewhere('the files of the first release are found at once', () =>
  withReleasedData(1, ({ dataDir, databaseUrl }) =>
    withWorld(
      { env: { DATA_DIR: dataDir, DATABASE_URL: databaseUrl ?? '' }, hasStaff: false },
      async (world) => {
        const [{ title, fileNumber }] = ok(await world.visitor.get('/founder-files')).items
        assert.ok((await filesBehind(world)) > 0)
        const atOnce = await numbersAt(world.visitor, searchPath(title))
        assert.is(atOnce[0], fileNumber)
        await world.runJobs()
        assert.equal(
          [await filesBehind(world), await numbersAt(world.visitor, searchPath(title))],
          [0, atOnce],
        )
      },
    ),
  ),
)

elsewhere(
  'a category that Articles renames is found by its new name',
  onAdopted(tidy, async (world, articles) => {
    await world.given.draft({ category: 'funding' })
    await world.runJobs()
    const found = (q) => numbersAt(world.editor, staffSearchPath(q))
    assert.equal([await found('funding'), await found('capital')], [[1], []])
    await articles.change('Category', tidy.rows.Category[0].Id, tidy.renameCategory('Capital'))
    assert.equal(await found('capital'), [1])
  }),
)

test.run()
elsewhere.run()
