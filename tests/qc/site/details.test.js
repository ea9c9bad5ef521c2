import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { content, ok, titled } from '../../support/given.js'
import { cardTitles, prefixes } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the details page')
const texts = (page, selector) => page.all(selector).map((element) => element.textContent)

test('each language shows its own texts, direction and PDF', async ({ given, visitor }) => {
  const file = await given.publishedFile()
  const expected = {
    en: { dir: 'ltr', number: 'File #01', pages: '2 pages', date: '10 March 2026' },
    ar: { dir: 'rtl', number: 'الملف رقم 01', pages: '3 صفحات', date: '10 مارس 2026' },
    fr: { dir: 'ltr', number: 'Dossier n° 01', pages: '4 pages', date: '10 mars 2026' },
  }
  for (const [lang, { dir, number, pages, date }] of Object.entries(expected)) {
    const page = await visitor.page(prefixes[lang] + file.publicUrl)
    const { title, subtitle, fullDescription } = content.langs[lang]
    assert.is(page.find('html').getAttribute('dir'), dir)
    assert.equal(texts(page, 'h1, .standfirst, .prose'), [title, subtitle, fullDescription])
    assert.equal(
      texts(page, '.points li'),
      content.learningPoints.map((point) => point[lang]),
    )
    assert.is(page.find('.kicker').textContent.replace(/\s/g, ' '), number)
    assert.is(texts(page, '[data-qc="breadcrumb"] li').at(-1), title)
    assert.match(page.qc('meta-row').textContent, date)
    assert.match(page.qc('download-cta').textContent, pages)
    assert.is(page.qc('download-cta').getAttribute('href'), `${prefixes[lang]}${file.publicUrl}/download`)
    assert.equal(texts(page, '[data-qc="language-chips"] a'), ['English', 'العربية', 'Français'])
  }
})

test('the Download button is absent when downloads are off, and marked only when gated', async ({
  given,
  visitor,
}) => {
  const buttonOf = async (flags) =>
    (await visitor.page((await given.publishedFile(flags)).publicUrl)).qc('download-cta')
  assert.is(await buttonOf({ isDownloadable: false }), null)
  assert.ok((await buttonOf({ isGated: true })).hasAttribute('data-gated'))
  assert.not.ok((await buttonOf({ isGated: false })).hasAttribute('data-gated'))
})

test('publishing again moves the updated date and keeps the published one', async (world) => {
  const file = await world.given.publishedFile()
  await world.advance(5 * day)
  ok(await world.editor.patch(file.url, { readingTimeMinutes: 2 }))
  await world.given.approved(file)
  assert.equal(texts(await world.visitor.page(file.publicUrl), '[data-qc="meta-row"] dd'), [
    'Funding',
    '2 min read',
    '10 March 2026',
    '15 March 2026',
  ])
  assert.match((await world.visitor.page(`/ar${file.publicUrl}`)).qc('meta-row').textContent, 'دقيقتان')
})

test('the chip, block and badge show only within the contract, to the millisecond', async (world) => {
  const sponsor = await world.given.sponsor({ contractStart: '2026-03-01', contractEnd: '2026-03-31' })
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  const expected = {
    '2026-03-31T23:59:59.999Z': true,
    '2026-04-01T00:00:00.000Z': false,
    '2026-02-28T23:59:59.999Z': false,
    '2026-03-01T00:00:00.000Z': true,
  }
  for (const [now, isShown] of Object.entries(expected)) {
    await world.setClock(now)
    const page = await world.visitor.page(file.publicUrl)
    const listing = await world.visitor.page('/founder-files')
    const marks = [page.qc('sponsor-chip'), page.qc('sponsor-block'), listing.qc('sponsored-badge')]
    assert.equal([page.status, ...marks.map(Boolean)], [200, isShown, isShown, isShown], now)
    assert.is(page.text.includes(sponsor.name), isShown)
  }
})

test('the sponsor is named in Arabic, and described in English where French is missing', async ({
  given,
  visitor,
}) => {
  const sponsor = await given.sponsor()
  const file = await given.publishedFile({ sponsorId: sponsor.id })
  const arabic = await visitor.page(`/ar${file.publicUrl}`)
  assert.match(arabic.qc('sponsor-chip').textContent, sponsor.nameAr)
  assert.match(arabic.qc('sponsor-block').textContent, sponsor.shortDescriptionAr)
  const block = (await visitor.page(`/fr${file.publicUrl}`)).qc('sponsor-block')
  assert.is(block.querySelector('[lang="en"]').textContent, sponsor.shortDescription)
  assert.match(block.querySelector('a').getAttribute('rel'), 'sponsored')
})

test('a page sets no cookie and loads nothing from elsewhere, a foreign logo included', async (world) => {
  const sponsor = await world.given.sponsor()
  const file = await world.given.publishedFile({ sponsorId: sponsor.id })
  for (const LogoUrl of ['https://logos.example.com/a.png', '//logos.example.com/a.png']) {
    await world.db.updateTable('FounderFileSponsor').set({ LogoUrl }).execute()
    world.app.signals.emit('public-changed')
    const page = await world.visitor.page(file.publicUrl)
    const loaded = page.all('[src], link[rel="stylesheet"], link[as="font"]')
    assert.ok(loaded.length > 3)
    for (const each of loaded) assert.match(each.getAttribute('src') ?? each.getAttribute('href'), /^\/\w/)
  }
  assert.is(world.visitor.cookies.size, 0)
})

test('related files are the same category first, then those that share a topic', async (world) => {
  const { given, lead, visitor } = world
  ok(await lead.post('/admin/topics', { slug: 'bees', nameEn: 'Bees', nameAr: 'النحل', nameFr: 'Abeilles' }))
  const file = await given.publishedFile()
  await given.publishedFile(titled('Same category only', { topics: ['bees'] }))
  await given.publishedFile(titled('Same topic only', { category: 'legal' }))
  await given.publishedFile(titled('Nothing in common', { category: 'legal', topics: ['bees'] }))
  assert.equal(cardTitles(await visitor.page(file.publicUrl)), ['Same category only', 'Same topic only'])
})

test('a script gets the public facts, and no address of a PDF', async ({ given, visitor }) => {
  const file = await given.publishedFile()
  const { json, text } = await visitor.get(`/fr${file.publicUrl}`)
  assert.equal(
    [json.title, json.topics, json.download.pageCount],
    [content.langs.fr.title, ['early-stage'], 4],
  )
  assert.not.match(text, '.pdf')
})

test.run()
