import { readFile } from 'node:fs/promises'
import { degrees, PDFDocument, StandardFonts } from 'pdf-lib'
import { getDocumentProxy } from 'unpdf'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { guides } from '../../src/samples/guides.ts'
import { samplePath } from '../../src/samples/sample-files.ts'
import { packagePath } from '../../src/services/package-root.ts'
import { actualTextsOf } from '../../src/services/pdf/actual-text.ts'
import { optionsForWords, wordsOfPage } from '../../src/services/pdf/words.ts'

const test = suite('The words of a PDF page')
const fixture = (name) => packagePath('tests', 'fixtures', 'arabic-pdfs', name)
const typed = (text) => text.normalize('NFKC').replaceAll('ـ', '').trim().split(/\s+/)
const texts = (words) => words.map(({ text }) => text)

async function wordsOf(bytes, { page = 1, file } = {}) {
  const pdf = await getDocumentProxy(new Uint8Array(bytes), optionsForWords)
  return wordsOfPage(await pdf.getPage(page), file && actualTextsOf(file)).finally(() => pdf.destroy())
}
const wordsOfFile = async (file, page) => wordsOf(await readFile(file), { file, page })

/** Draws each `[text, x, y]` in Courier, whose letters are all 6 points wide. */
async function drawn(parts, change = () => {}) {
  const pdf = await PDFDocument.create()
  const font = pdf.embedStandardFont(StandardFonts.Courier)
  const page = pdf.addPage([400, 200])
  for (const [text, x, y, options] of parts) page.drawText(text, { x, y, font, size: 10, ...options })
  change(page)
  return wordsOf(await pdf.save())
}

/** One line of glyphs from left to right, in a font that maps each to its text. Null is left out of the map. */
async function mapped(glyphs, { hasMap = true } = {}) {
  const pdf = await PDFDocument.create()
  const { context } = pdf
  const code = (index) => (index + 3).toString(16).padStart(4, '0')
  const hex = (text) => Buffer.from(text, 'utf16le').swap16().toString('hex')
  const map = glyphs.map((text, index) =>
    text ? `1 beginbfchar <${code(index)}> <${hex(text)}> endbfchar` : '',
  )
  const font = context.obj({
    Type: 'Font',
    Subtype: 'Type0',
    BaseFont: 'Sample',
    Encoding: 'Identity-H',
    DescendantFonts: [
      {
        Type: 'Font',
        Subtype: 'CIDFontType2',
        BaseFont: 'Sample',
        DW: 500,
        FontDescriptor: { FontName: 'Sample' },
      },
    ],
    ...(hasMap && { ToUnicode: context.register(context.stream(map.join('\n'))) }),
  })
  const page = pdf.addPage([600, 200])
  const name = page.node.newFontDictionary('F', context.register(font))
  const codes = glyphs.map((_, index) => code(index)).join('')
  page.node.addContentStream(context.register(context.stream(`BT ${name} 10 Tf 20 100 Td <${codes}> Tj ET`)))
  return texts(await wordsOf(await pdf.save())).join(' ')
}

test('Arabic from five producers, in two fonts each, is read in order', async () => {
  const expected = typed(await readFile(fixture('text.txt'), 'utf8'))
  assert.is(expected.length, 92)
  for (const producer of ['chromium', 'libreoffice', 'cairo', 'typst', 'weasyprint'])
    for (const font of ['amiri', 'noto-naskh-arabic']) {
      const name = `${producer}-${font}.pdf`
      const words = await wordsOfFile(fixture(name))
      assert.is(words.length, expected.length, name)
      const right = words.filter(({ text }, index) => text === expected[index])
      assert.is(right.length, name === 'weasyprint-amiri.pdf' ? 90 : 92, name)
      const [first, second] = words.map(({ box }) => box)
      assert.ok(second[0] + second[2] < first[0], `${name}: the second word is left of the first`)
    }
})

test('a font whose map is wrong loses words, and splices none together', async () => {
  const expected = typed(await readFile(fixture('text.txt'), 'utf8'))
  const found = texts(await wordsOfFile(fixture('weasyprint57-amiri.pdf')))
  assert.is(expected.filter((word) => found.includes(word)).length, 59)
  assert.equal(
    found.filter((word) => !expected.some((whole) => whole.includes(word))),
    [],
  )
})

test('the sample guides can be read in each language', async () => {
  for (const guide of guides)
    for (const lang of ['en', 'ar', 'fr']) {
      const expected = typed(guide[lang].points[0].join(' '))
      const found = texts(await wordsOfFile(samplePath(guide, lang), 2))
      assert.equal(found.slice(1, expected.length + 1), expected, `${guide.slug}.${lang}`)
    }
})

test('presentation forms, ligatures and mixed directions come out as they were typed', async () => {
  assert.is(await mapped(['ﻡ', 'ﻼ', 'ـ', 'ﺳ', ' ', 'ﷲ']), 'الله سلام')
  assert.is(await mapped(['م', 'لا', 'س']), 'سلام')
  assert.is(await mapped([...'(رالود) 1,250.5 وحن B2B ةكرش']), 'شركة B2B نحو 1,250.5 (دولار)')
  assert.is(await mapped([...')رالود( 15 وحن']), 'نحو 15 (دولار)')
  assert.is(await mapped([...'We say ريخلا حابص at nine']), 'We say صباح الخير at nine')
  assert.is(await mapped([...'o', 'ﬃ', ...'ce ', 'ﬁ', ...'le']), 'office file')
})

test('glyphs with no known letter are dropped with their word, and so is a font of nonsense', async () => {
  assert.is(await mapped([...'one t', null, ...'o th', '\uE000', ...'ee four']), 'one four')
  assert.is(await mapped([...'x'.repeat(90)], { hasMap: false }), '')
  const good = ['Été', 20, 50, { font: undefined }]
  assert.equal(texts(await drawn([['Ïáíá ÇáãÄÓÓ Åáì ÇáÊãæíá', 20, 100], good])), ['Été'])
  assert.equal(texts(await drawn([['!"#$% &\'"( )*+#, -.!/', 20, 100], good])), ['Été'])
})

test('accents drawn apart, doubled bold, spaced letters and footnote marks', async () => {
  const words = await drawn([
    ['le', 20, 180],
    ['v', 32, 180],
    ['´', 38, 180],
    ['ee', 38, 180],
    ['recu', 56, 180],
    ['¸', 68, 180],
    ['Bold', 20, 160],
    ['Bold', 20.3, 160],
    ...[...'WIDE'].map((letter, index) => [letter, 20 + 8 * index, 140]),
    ...[...'SET'].map((letter, index) => [letter, 60 + 8 * index, 140]),
    ['shares', 20, 120],
    ['1', 56, 123, { size: 7 }],
  ])
  assert.is(texts(words).join(' '), 'levée reçu Bold WIDE SET shares 1')
})

test('columns are read one after the other, and broken words are joined', async () => {
  const column = (x, lines) => lines.map((line, index) => [line, x, 180 - 12 * index])
  const words = await drawn([
    ...column(20, ['Le finance-', 'ment, voulez-', 'vous un co-']),
    ...column(200, ['founder? A co-founder -', 'yes, in Saint-', 'Denis']),
  ])
  assert.is(
    texts(words).join(' '),
    'Le financement, voulez-vous un co-founder? A co-founder - yes, in Saint- Denis',
  )
})

test('boxes follow the crop box and the rotation, and what is cropped away has no words', async () => {
  const boxes = async (turn, options) => {
    const words = await drawn(
      [
        ['Hello', 120, 100, options],
        ['gone', 10, 100],
      ],
      (page) => {
        page.setCropBox(100, 50, 200, 100)
        page.setRotation(degrees(turn))
      },
    )
    return words.map(({ text, box }) => [text, ...box.map((part) => Number(part.toFixed(3)))])
  }
  assert.equal(await boxes(0), [['Hello', 0.1, 0.415, 0.15, 0.11]])
  assert.equal(await boxes(90), [['Hello', 0.475, 0.1, 0.11, 0.15]])
  assert.equal(await boxes(180), [['Hello', 0.75, 0.475, 0.15, 0.11]])
  assert.equal(await boxes(90, { rotate: degrees(90) }), [['Hello', 0.5, 0.058, 0.3, 0.055]])
})

test.run()
