import * as assert from 'uvu/assert'
import { ok, rejectComment } from '../../support/given.js'
import { pagedPdf, prose } from '../../support/paged-pdf.js'
import { makePdf } from '../../support/uploads.js'
import { retitle, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('what changed')

const [a, b, c, d] = [1, 2, 3, 4].map(prose)
const none = { changed: [], added: [], removed: [] }
const fieldsOf = (screen) => screen.all('[data-qc="review-field"]').map((row) => row.dataset.field)

test('two versions are compared by their words and their pictures, past shifted page numbers', async (world) => {
  const { editor } = world
  const file = await world.given.draft()
  const upload = async (lang, ...pdf) =>
    ok(await editor.upload(`${file.url}/pdf/${lang}`, await pagedPdf(...pdf)))
  await upload('en', [a, `${b} costs <b>5%</b> a year`, { text: c, bar: 100 }, ''])
  await upload('en', [d, a, `${b} costs <b>7%</b> a year`, { text: c, bar: 140 }, ''])
  await upload('fr', [a, { text: b, bar: 100 }], { mirrored: true })
  await upload('fr', [d, a, { text: b, bar: 100 }], { mirrored: true })
  await upload('ar', [{ bar: 60 }, { bar: 300 }], { scanned: true })
  await upload('ar', [{ bar: 560 }, { bar: 60 }, { bar: 330 }], { scanned: true })
  const url = `${file.url}/pdf/en/compare`

  const early = await editor.get(url)
  assert.equal([early.status, early.json.code], [409, 'PDF_NOT_DRAWN_YET'])
  assert.is((await editor.page(url)).qc('pdf-changes-en').getAttribute('hx-get'), `${url}?from=1&to=2`)

  await world.drawPages()
  assert.equal(ok(await editor.get(`${url}?from=1&to=2`)), { changed: [3, 4], added: [1], removed: [] })
  assert.equal(ok(await editor.get(`${url}?from=v2&to=v1`)), { changed: [2, 3], added: [], removed: [1] })
  assert.equal(ok(await editor.get(`${url}?from=2&to=2`)), none)
  assert.equal(ok(await editor.get(`${file.url}/pdf/fr/compare`)), { ...none, added: [1] })
  assert.equal(ok(await editor.get(`${file.url}/pdf/ar/compare`)), { ...none, changed: [3], added: [1] })

  const page = await editor.page(url)
  assert.is(words(page.qc('pdf-summary')), 'Pages 3–4 were changed. Page 1 was added.')
  const [, reworded, redrawn] = page.all('[data-qc="page-change"]')
  assert.equal(textsOf(reworded, 'del, ins'), ['<b>5%</b>', '<b>7%</b>'])
  const marks = (change) => [...change.querySelectorAll('rect')].map((rect) => rect.getAttribute('class'))
  assert.equal(marks(reworded), ['mark-words', 'mark-words'])
  assert.equal(marks(redrawn), ['mark-region', 'mark-region'])
  assert.match(words(redrawn), 'looks different: at the bottom.')
  assert.not(page.qc('pdf-changes-en').hasAttribute('hx-get'))
  for (const image of reworded.querySelectorAll('img'))
    assert.ok((await editor.get(image.getAttribute('src'))).status < 400)

  assert.equal((await editor.get(`${url}?from=first&to=1.5`)).errors, ['from:WRONG_TYPE', 'to:OUT_OF_RANGE'])
  assert.is((await editor.get(`${url}?from=9`)).status, 404)
  assert.is((await editor.get(`${file.url}/pdf/de/compare`)).status, 404)

  await world.db.updateTable('FounderFilePdf').set({ State: 'undrawable' }).execute()
  assert.is((await editor.get(url)).json.code, 'PDF_UNDRAWABLE')
  assert.match(words((await editor.page(url)).qc('pdf-changes-en')), 'cannot be drawn')
  await world.db
    .updateTable('FounderFileAsset')
    .set({ ScanStatus: 'malicious' })
    .where('Version', '=', 1)
    .execute()
  assert.is((await editor.get(url)).status, 403)
})

test('a resubmitted file opens on what changed since the rejection, until it is published', async (world) => {
  const { editor, reviewer, otherReviewer } = world
  const file = await world.given.publishedFile()
  const url = `${file.url}/review`
  await retitle(editor, file, 'Planning your first round')
  ok(await editor.post(`${file.url}/submit-for-review`))
  ok(await reviewer.post(`${file.url}/pickup`))
  ok(await reviewer.post(`${file.url}/reject`, { comment: rejectComment }))
  ok(await editor.patch(file.url, { readingTimeMinutes: 30 }))
  ok(await editor.post(`${file.url}/submit-for-review`))

  const screen = await reviewer.page(url)
  assert.equal(fieldsOf(screen), ['readingTimeMinutes'])
  assert.equal(textsOf(screen.document, '#review .tab[data-qc^="since"]'), [
    'Since I rejected it',
    'Since last published',
    'Everything',
  ])
  assert.match(words(screen.qc('reject-banner')), rejectComment)
  assert.equal(fieldsOf(await reviewer.page(`${url}?since=published`)), [
    'readingTimeMinutes',
    'langs.en.title',
  ])
  assert.ok(fieldsOf(await reviewer.page(`${url}?since=all`)).includes('langs.fr.title'))
  assert.match(words((await otherReviewer.page(url)).qc('since-rejection')), reviewer.admin.name)
  const { changes, sinceRejection } = ok(await reviewer.get(url))
  assert.equal([changes.length, sinceRejection.changes.length, sinceRejection.comment], [2, 1, rejectComment])

  assert.ok((await reviewer.page('/admin')).qc('waitingForReview').querySelector(`a[href="${url}"]`))
  await world.runJobs()
  const mail = (await world.mail()).findLast(({ to }) => String(to).includes(reviewer.admin.email))
  assert.match(mail.text, url)

  ok(await reviewer.post(`${file.url}/dismiss-banner`))
  assert.match(words((await reviewer.page(url)).qc('review-rejection')), rejectComment)

  ok(await reviewer.post(`${file.url}/pickup`))
  ok(await reviewer.post(`${file.url}/approve`))
  assert.not((await reviewer.page(url)).qc('since-rejection'))
  assert.is(ok(await reviewer.get(url)).sinceRejection, null)
})

test('when the rejected PDF has been purged, the screen says so and compares it with no other', async (world) => {
  const file = await world.given.rejectedFile()
  for (const label of 'abcde') ok(await world.editor.upload(`${file.url}/pdf/fr`, await makePdf({ label })))
  await world.runJobs()
  const screen = await world.reviewer.page(`${file.url}/review`)
  assert.match(words(screen.qc('pdf-changes-fr')), 'Version 1 is not among the kept versions')
  assert.is(screen.qc('compare-link').getAttribute('href'), `${file.url}/pdf/fr/compare`)
})

test.run()
