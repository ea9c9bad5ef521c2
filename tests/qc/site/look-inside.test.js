import * as assert from 'uvu/assert'
import { findFile } from '../../../src/db/files/load-file.ts'
import { pagesOf } from '../../../src/db/pages/pages.ts'
import { previewPagePath } from '../../../src/web/site/images/urls.ts'
import { acknowledged, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('look inside')

async function shown(client, path) {
  const page = await client.page(path)
  return page.all('[data-qc="look-inside"] .leaf img').map((image) => image.getAttribute('src'))
}

test('previewPages is 0 unless an editor chooses 1 to 3', async ({ given, editor }) => {
  const file = await given.draft()
  assert.is(file.previewPages, 0)
  for (const previewPages of [-1, 4, 1.5, 'two'])
    assert.match((await editor.patch(file.url, { previewPages })).errors.join(), /^previewPages:/)
  for (const [sent, stored] of [
    [3, 3],
    [null, 0],
    ['2', 2],
    ['', 0],
  ])
    assert.is(ok(await editor.patch(file.url, { previewPages: sent })).previewPages, stored)
})

test('a visitor gets the chosen pages of the live version, never the last, and nothing else', async (world) => {
  const { visitor, editor, given } = world
  // The PDFs have 2 pages in English, 3 in Arabic and 4 in French.
  const file = await given.publishedFile({ previewPages: 2 })
  const addresses = async (lang, size = 'large') => {
    const pages = await pagesOf(world.db, (await findFile(world.db, file.id)).langs[lang].pdf.id)
    return pages.map((page) => previewPagePath(file.slug, lang, page, size))
  }
  const statuses = (paths) => Promise.all(paths.map(async (path) => (await visitor.get(path)).status))

  assert.equal(await shown(visitor, file.publicUrl), [])
  await world.drawPages()
  const [en, fr] = [await addresses('en'), await addresses('fr')]
  assert.equal(await shown(visitor, file.publicUrl), en.slice(0, 1), 'the cached page is replaced')
  assert.equal(await shown(visitor, `/fr${file.publicUrl}`), fr.slice(0, 2))
  assert.equal(await statuses([...en, ...fr]), [200, 404, 200, 200, 404, 404])
  assert.equal(await statuses(await addresses('fr', 'thumbnail')), [200, 200, 404, 404])
  const { headers } = await visitor.get(en[0])
  assert.equal([headers.get('Content-Type'), headers.get('Cache-Tag')], ['image/webp', 'founder-files'])
  assert.match(headers.get('Cache-Control'), 's-maxage=20')
  for (const ask of [visitor.page, visitor.get])
    assert.not.match((await ask(file.publicUrl)).text, 'en, page')

  ok(await editor.patch(file.url, { previewPages: 3, ...acknowledged }))
  assert.equal(await statuses([en[0], fr[0]]), [410, 410])
  assert.equal(
    await shown(editor, `${file.url}/preview/fr`),
    [1, 2, 3].map((page) => `${file.url}/pdf/fr/v1/pages/${page}`),
  )

  ok(await editor.upload(`${file.url}/pdf/en`, await makePdf({ label: 'Second', pages: 2 })))
  await world.drawPages()
  const [second] = await addresses('en')
  assert.equal(await statuses([second]), [410])
  await given.approved(file)
  assert.equal(await statuses([en[0], second, fr[2], fr[3]]), [404, 200, 200, 404])

  ok(await editor.patch(file.url, { isDownloadable: false, ...acknowledged }))
  if ((await given.reloaded(file)).status !== 'published') await given.approved(file)
  assert.equal([await statuses([second, fr[0]]), await shown(visitor, file.publicUrl)], [[404, 404], []])
})

test.run()
