import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The reader on the review screen')

const hrefOf = (answer, selector) => answer.find(selector).getAttribute('href')
const textsOf = (answer) =>
  answer.all('[data-qc="page-text"]').map((text) => `${text.lang}: ${text.textContent}`)
const triggerOf = (answer) => answer.find('#reader-refresh').getAttribute('hx-trigger')

test('plain links turn two languages together, and any address opens a page', async (world) => {
  const { given, editor, reviewer } = world
  const file = await given.completeDraft()
  ok(await editor.upload(`${file.url}/pdf/fr`, await makePdf({ pages: 30, label: '<b>fr</b>' })))
  await world.drawPages()
  const open = (query, headers) => reviewer.page(`${file.url}/review?${query}`, headers)

  let page = await open('other=kept')
  assert.ok(page.qc('pdf-reader'))
  assert.equal(textsOf(page), ['en: en, page 1'])
  assert.not.match(triggerOf(page), /every|load/)
  const [shown, preloaded] = page.all('.reader-sheet img')
  assert.equal([shown.hidden, preloaded.hidden], [false, true])
  assert.is(preloaded.getAttribute('src'), `${file.url}/pdf/en/v1/pages/2`)

  for (const link of ['#reader-beside-ar', '#reader-next']) page = await reviewer.page(hrefOf(page, link))
  assert.equal(textsOf(page), ['en: en, page 2', 'ar: ar, page 2'])
  page = await reviewer.page(hrefOf(page, '#reader-next'))
  assert.equal(textsOf(page), ['ar: ar, page 3'])
  assert.is(page.qc('reader-pane-en').dataset.state, 'ended')
  assert.is(page.find('[data-page="3"] img').getAttribute('src'), `${file.url}/pdf/ar/v1/pages/3?thumb`)
  assert.is(page.find('#reader-next').getAttribute('aria-disabled'), 'true')
  assert.is(hrefOf(page, '#reader-read-ar'), `${file.url}/review?other=kept&read=ar&beside=en&page=3#reader`)

  for (const query of ['page=0', 'page=-1', 'page=1e9', 'read=de&beside=en&page=x']) {
    assert.equal(textsOf(await open(query)), ['en: en, page 1'], query)
  }
  page = await open('read=fr&page=99')
  assert.match(page.find('.reader-notice').textContent, 'There is no page 99')
  assert.equal(textsOf(page), ['fr: <b>fr</b>, page 30'])

  const redrawn = await reviewer.fragment(`${file.url}/review`, {
    'HX-Current-URL': `${world.url}${file.url}/review?read=fr&page=5#reader`,
  })
  assert.equal(textsOf(redrawn), ['fr: <b>fr</b>, page 5'])
  assert.is(redrawn.all('[data-page]').length, 24)
  assert.match(triggerOf(redrawn), 'load')
  const url = redrawn.find('#reader-refresh').getAttribute('hx-get')
  const whole = await reviewer.fragment(url)
  assert.is(whole.all('[data-page] img[loading="lazy"]').length, 30)
  const turned = await reviewer.fragment(
    `${file.url}/review/reader?read=fr&page=6&strip=${whole.qc('pdf-reader').dataset.strip}`,
  )
  assert.is(turned.all('[data-page]').length, 0, 'a turn does not send the thumbnails again')
  assert.is((await reviewer.page(url)).location, `${file.url}/review?read=fr&page=5#reader`)
})

test('a page that is not shown says why, and only a clean PDF is offered', async (world) => {
  const { given, db, editor, reviewer } = world
  const file = await given.draft()
  assert.not.ok((await reviewer.page(`${file.url}/review`)).qc('pdf-reader'))
  ok(await editor.upload(`${file.url}/pdf/fr`, await makePdf({ pages: 2 })))
  const ofFile = (query) => query.where('FounderFileId', '=', file.id)
  const { Id } = await ofFile(db.selectFrom('FounderFileAsset').select('Id')).executeTakeFirstOrThrow()
  const scan = (ScanStatus) => ofFile(db.updateTable('FounderFileAsset').set({ ScanStatus })).execute()
  const setDrawing = (values) => db.updateTable('FounderFilePdf').set(values).where('Id', '=', Id).execute()
  const setPages = (values) =>
    db.updateTable('FounderFilePdfPage').set(values).where('PdfId', '=', Id).execute()
  /** The pane's state, followed by what else holds. */
  async function seen(query = '') {
    const answer = await reviewer.fragment(`${file.url}/review/reader?${query}`)
    const facts = {
      polls: triggerOf(answer).includes('every'),
      offersPdf: answer.find('.reader-pane a[href*="/pdf/fr/v1"]'),
      image: answer.find('img'),
      text: answer.qc('page-text'),
      saysNoText: answer.qc('no-text'),
    }
    return [
      answer.find('.reader-pane').dataset.state,
      ...Object.keys(facts).filter((name) => facts[name]),
    ].join(' ')
  }

  assert.is(await seen(), 'beingDrawn polls offersPdf')
  assert.is(await seen('read=ar'), 'noPdf')
  await world.drawPages()
  assert.is(await seen(), 'shown offersPdf image text')
  for (const [status, expected] of Object.entries({
    pending: 'scanning polls',
    malicious: 'malicious',
    failed: 'scanFailed',
  })) {
    await scan(status)
    assert.is(await seen(), expected)
  }
  await scan('clean')
  await setDrawing({ HasText: false })
  await setPages({ Text: '' })
  assert.is(await seen(), 'shown offersPdf image saysNoText')
  await setPages({ PixelHash: null })
  assert.is(await seen(), 'pageUndrawable offersPdf saysNoText')
  await ofFile(db.updateTable('FounderFileAsset').set({ PageCount: 1200 })).execute()
  assert.is(await seen('page=1001'), 'pastLimit offersPdf saysNoText')
  await setDrawing({ State: 'undrawable' })
  assert.is(await seen(), 'undrawable offersPdf')
})

test.run()
