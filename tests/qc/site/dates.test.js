import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { meta, parseXml, prefixes, structuredData } from '../../support/site.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('the day on which a file was updated')

const labels = { en: 'Updated on', ar: 'آخر تحديث', fr: 'Mis à jour le' }

function updatedOn(page, lang) {
  const label = page.all('[data-qc="meta-row"] dt').find((term) => term.textContent === labels[lang])
  return label?.parentElement.querySelector('time').getAttribute('datetime')
}

async function assertDates({ visitor, editor, url }, file, published, updated) {
  const sitemap = parseXml(await visitor.page('/sitemap.xml')).urlset.url
  for (const [lang, prefix] of Object.entries(prefixes)) {
    const path = prefix + file.publicUrl
    const page = await visitor.page(path)
    const { json } = await visitor.get(path)
    const article = structuredData(page, 'Article')
    const [item] = parseXml(await visitor.page(`${prefix}/founder-files/feed.xml`)).rss.channel.item
    const feedDate = new Date(item.pubDate).toISOString()
    assert.equal(
      [article.datePublished, meta(page, 'article:published_time'), json.publishedAt, feedDate],
      Array(4).fill(published),
    )
    const shown = {
      page: updatedOn(page, lang),
      preview: updatedOn(await editor.page(`${file.url}/preview/${lang}`), lang),
      jsonLd: article.dateModified,
      openGraph: meta(page, 'article:modified_time'),
      json: json.lastUpdatedAt,
      sitemap: sitemap.find(({ loc }) => loc === url + path).lastmod,
    }
    for (const [place, time] of Object.entries(shown)) assert.is(time, updated, `${lang} ${place}`)
  }
}

for (const [when, approved] of [
  ['an hour', '2026-03-10T10:00:00.000Z'],
  ['two days', '2026-03-12T09:00:00.000Z'],
]) {
  test(`a file approved ${when} after its last edit was updated when it was published`, async (world) => {
    const draft = await world.given.completeDraft()
    await world.setClock(approved)
    await assertDates(world, await world.given.approved(draft), approved, approved)
  })
}

test('an edit after publication is the update', async (world) => {
  const file = await world.given.publishedFile()
  const edited = '2026-03-15T09:00:00.000Z'
  await world.setClock(edited)
  ok(await world.editor.patch(file.url, { readingTimeMinutes: 2 }))
  await assertDates(world, await world.given.approved(file), startOfTests, edited)
})

test('the preview of a draft gives its last edit', async ({ given, editor }) => {
  const draft = await given.draft()
  assert.is(updatedOn(await editor.page(`${draft.url}/preview/en`), 'en'), startOfTests)
})

test.run()
