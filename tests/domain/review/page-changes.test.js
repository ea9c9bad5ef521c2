import fc from 'fast-check'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { sketchSize } from '../../../src/domain/pages/page.ts'
import { alignPages } from '../../../src/domain/review/align-pages.ts'
import { outlineOf, readPage } from '../../../src/domain/review/outline.ts'
import { changedNumbers, pageChanges } from '../../../src/domain/review/page-changes.ts'
import { markWords } from '../../../src/web/admin/review/compare/page-marks.ts'
import { prose } from '../../support/paged-pdf.js'

const test = suite('which pages changed')

const noPause = async () => {}
const white = new Uint8Array(sketchSize.width * sketchSize.height).fill(255)
const inArabicDigits = (number) => String(number).replace(/\d/g, (digit) => '٠١٢٣٤٥٦٧٨٩'[digit])
const footers = [
  () => '',
  (page, total) => `Page ${page} of ${total}`,
  (page, total) => `${page}/${total}`,
  (page) => `© 2026 -${page}-`,
  (page, total) => `صفحة ${inArabicDigits(page)} من ${inArabicDigits(total)}`,
]

const line = (text, y) =>
  (text.match(/\S+/g) ?? []).map((word, place) => ({
    text: word,
    box: [0.1 + (place % 8) / 10, y, 0.09, 0.02],
  }))

function pdfOf(texts, footer = footers[1], pageCount = texts.length) {
  const pages = texts.map((text, place) => {
    const foot = footer(place + 1, pageCount)
    const page = { number: place + 1, width: 1200, height: 1700, pixelHash: `${text}|${foot}` }
    return readPage(page, [...line(text, 0.5), ...line(foot, 0.95)], white)
  })
  return { pages, pageCount }
}

const changesOf = (before, after, footer) => pageChanges(pdfOf(before, footer), pdfOf(after, footer), noPause)
const numbersOf = async (...given) => changedNumbers(await changesOf(...given))
const edited = (text) => text.replace(/\S+/, 'corrected')
const [a, b, c, d, e] = [1, 2, 3, 4, 5].map(prose)

test('exactly the pages that were edited, inserted and deleted are named, whatever the footer', async () => {
  const fates = fc.array(fc.constantFrom('keep', 'keep', 'edit', 'insert', 'delete'), { maxLength: 20 })
  await fc.assert(
    fc.asyncProperty(fates, fc.constantFrom(...footers), async (steps, footer) => {
      const [before, after] = [[], []]
      const expected = { changed: [], added: [], removed: [] }
      // A page that stays stands between any two steps: a deletion beside an insertion is a rewritten page.
      for (const [place, step] of steps.flatMap((step) => [step, 'keep']).entries()) {
        const text = prose(place + 1)
        if (step !== 'insert') before.push(text)
        if (step !== 'delete') after.push(step === 'edit' ? edited(text) : text)
        if (step === 'edit') expected.changed.push(after.length)
        if (step === 'insert') expected.added.push(after.length)
        if (step === 'delete') expected.removed.push(before.length)
      }
      assert.equal(await numbersOf(before, after, footer), expected)
    }),
    { seed: 7, numRuns: 80 },
  )
})

test('with repeated, blank and shuffled pages, each page is matched once and the unmoved keep their order', async () => {
  const texts = fc.array(fc.constantFrom('', a, edited(a), b, c, d, e), { maxLength: 12 })
  const outlines = (list) => pdfOf(list, footers[0]).pages.map((page) => outlineOf(page, []))
  await fc.assert(
    fc.asyncProperty(texts, texts, async (before, after) => {
      const matches = await alignPages(outlines(before), outlines(after), noPause)
      const numbers = (side, list = matches) => list.flatMap((match) => match[side]?.number ?? [])
      const sorted = (list) => [...list].sort((one, other) => one - other)
      const counted = (list) => list.map((_, place) => place + 1)
      assert.equal(numbers('after'), counted(after))
      assert.equal(sorted(numbers('before')), counted(before))
      const unmoved = numbers(
        'before',
        matches.filter(({ isMoved }) => !isMoved),
      )
      assert.equal(unmoved, sorted(unmoved))
      assert.equal(await changesOf(before, before), [])
    }),
    { seed: 7, numRuns: 100 },
  )
})

test('moved, rewritten, blank and repeated pages', async () => {
  const told = async (...given) =>
    (await changesOf(...given)).map(({ kind, before, after, isMoved }) =>
      [kind, before?.number, isMoved ? 'to' : '', after?.number].filter(Boolean).join(' '),
    )
  assert.equal(await told([a, b, c, d], [b, c, d, a]), ['moved 1 to 4'])
  assert.equal(await told([a, b, c, d], [b, c, d, edited(a)]), ['changed 1 to 4'])
  assert.equal(await told([a, b, c], [a, e, c]), ['changed 2 2'])
  assert.equal(await told([a, b, c], [a, e, edited(b), c]), ['added 2', 'changed 2 3'])
  assert.equal(await told([a, '', b, ''], [a, '', '', b, '']), ['added 3'])
  assert.equal(await told([a, a, a], [e, a, a, a]), ['added 1'])
  assert.equal(await told([a, a], [edited(a), a]), ['changed 1 1'])
  const roman = (page) => ['i', 'ii', 'iii', 'iv'][page - 1]
  assert.equal(await told([a, b, c], [e, a, b, c], roman), ['added 1'])
})

test('a figure in the footer is not taken for a page number', async () => {
  const footer = (page, total) => `${page === total ? `Fee ${total + 20}` : ''} page ${page}`
  assert.equal(await numbersOf([a, b, c], [e, a, b, c], footer), { changed: [4], added: [1], removed: [] })
})

test('a page that was pushed past the last one read is not called removed', async () => {
  const changes = await pageChanges(
    pdfOf([a, b, c], footers[1], 9),
    pdfOf([e, a, b], footers[1], 10),
    noPause,
  )
  assert.equal(changedNumbers(changes), { changed: [], added: [1], removed: [] })
})

test('300 pages are compared with a pause offered at each page', async () => {
  const before = Array.from({ length: 300 }, (_, place) => prose(place + 1))
  const after = [prose(999), ...before.with(199, edited(before[199]))]
  let pauses = 0
  const changes = await pageChanges(pdfOf(before), pdfOf(after), async () => pauses++)
  assert.equal(changedNumbers(changes), { changed: [201], added: [1], removed: [] })
  assert.ok(pauses >= 4 * 300)
})

test('changed words are marked as one stretch from right to left too, and a rewritten page whole', () => {
  const arabic = (text) =>
    text.split(' ').map((word, place) => ({ text: word, box: [0.75 - place / 8, 0.5, 0.125, 0.02] }))
  const marks = markWords(arabic('تبدأ جولة التمويل غدًا'), arabic('تبدأ جولة الاستثمار الأولى غدًا'))
  assert.equal(marks.edits, [
    { lead: 'تبدأ جولة', removed: 'التمويل', added: 'الاستثمار الأولى', tail: 'غدًا' },
  ])
  assert.equal(marks.added, [[0.375, 0.5, 0.25, 0.02]])

  const [old, fresh] = ['old ', 'new '].map((word) => word.repeat(2000).trim())
  assert.equal(markWords(line(old, 0.5), line(fresh, 0.5)).edits, [
    { lead: '', removed: old, added: fresh, tail: '' },
  ])
})

test.run()
