import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { unzipSync, zipSync } from 'fflate'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { flagOf, numberOf } from '../../src/domain/sheets/cells.ts'
import { innerPath } from '../../src/domain/sheets/paths.ts'
import { sheetLimits } from '../../src/domain/sheets/sheet.ts'
import { readCsv } from '../../src/services/sheets/csv.ts'
import { readSheet } from '../../src/services/sheets/process.ts'
import { toSheet } from '../../src/services/sheets/table.ts'
import { readXlsx, writeXlsx } from '../../src/services/sheets/xlsx.ts'
import { csvOf } from '../support/sheets.js'

const test = suite('Sheets as people save them')

const read = (bytes) => toSheet([{ name: '', rows: readCsv(Buffer.from(bytes)) }])
const cellsOf = (sheet) => sheet.rows.map(({ cells }) => cells)
const placesOf = (sheet) =>
  sheet.problems.map(({ row, column, problem }) => `${column}${row} ${problem.code}`)

function faultOf(bytes) {
  try {
    return placesOf(read(bytes)).join()
  } catch (error) {
    return `${error.found.row} ${error.found.problem.code}`
  }
}

async function readInProcess(bytes) {
  const folder = mkdtempSync(join(tmpdir(), 'founder-files-'))
  writeFileSync(join(folder, 'sheet'), bytes)
  return readSheet(join(folder, 'sheet')).finally(() => rmSync(folder, { recursive: true }))
}

function inCodePage(name, text) {
  const characters = new TextDecoder(name).decode(
    Uint8Array.from({ length: 256 }, (_, byte) => byte),
    { stream: true },
  )
  return Buffer.from([...text].map((character) => characters.indexOf(character)))
}

const arabic = [
  {
    slug: 'one',
    'langs.ar.title': 'جولتك الأولى، خطوة بخطوة',
    'langs.fr.title': 'Levée; l’été, "cœur"\nà deux',
  },
  { slug: 'two', 'langs.ar.title': '', 'langs.fr.title': '=1+1' },
]
const french = [{ slug: 'one', 'langs.fr.title': 'À l’École : CRÉÉ, ÇA coûte 5 € au cœur' }]
const clean = csvOf(arabic)
const withHeader = (header) => clean.replace(/.*/, header)

const ways = {
  'UTF-8': clean,
  'UTF-8 with a BOM': `\ufeff${clean}`,
  semicolons: csvOf(arabic, { delimiter: ';', record_delimiter: 'windows' }),
  'semicolons that the first line announces': `sep=;\r\n${csvOf(arabic, { delimiter: ';' })}`,
  tabs: csvOf(arabic, { delimiter: '\t' }),
  'UTF-16': Buffer.from(`\ufeff${csvOf(arabic, { delimiter: '\t' })}`, 'utf16le'),
  'UTF-16, big end first, with no BOM': Buffer.from(clean, 'utf16le').swap16(),
  'Windows-1256': inCodePage('windows-1256', clean),
  'a title above the header': `Topics\nOur "guides", 2027; a draft\n\n${clean}`,
  'empty rows': `\n,,\n${clean.replace('\ntwo', '\n\n, ,\ntwo')},,\n\n`,
  'headers in any case': withHeader(' SLUG ,Langs.AR.Title,LANGS_FR_TITLE'),
  'labels as headers': withHeader('Slug,العنوان (العربية),Title FR'),
  'headers in any order': csvOf(arabic, { columns: ['langs.fr.title', 'slug', 'langs.ar.title'] }),
  'a row of totals': `${clean}Total,,2\n`,
  'a repeated header': clean.replace('\ntwo', '\nslug,langs.ar.title,langs.fr.title\ntwo'),
}
for (const [name, bytes] of Object.entries(ways)) {
  test(name, () => {
    const sheet = read(bytes)
    assert.equal([cellsOf(sheet), sheet.problems], [arabic, []])
  })
}

test('Windows-1252, whose capitals are Arabic letters in Windows-1256', () => {
  const bytes = inCodePage('windows-1252', csvOf(french))
  assert.ok(bytes.includes(0x92) && bytes.includes(0x80))
  assert.equal(cellsOf(read(bytes)), french)
})

test('rows keep the numbers that a spreadsheet shows, and unknown columns are named', () => {
  const sheet = read('Title\n\nslug,Notes,langs.en.subtitle\none,x,"two\nlines"\n\ntwo,y,z')
  assert.equal([sheet.rows.map(({ row }) => row), sheet.ignored], [[4, 6], ['Notes']])
})

test('what is ambiguous or damaged is refused, with its place and cause', () => {
  const faults = [
    ['slug,Title\none,x', 'B1 UNKNOWN_FIELD'],
    ['slug,langs.en.titel\none,x', 'B1 UNKNOWN_FIELD'],
    ['slug,langs.en.title,Title (English)\none,x,y', 'C1 DUPLICATE_COLUMN'],
    ['slug,langs.en.title\none,Money, and more, too', 'C2 STRAY_CELL'],
    ['slug,langs.ar.title\none,???? ???????', 'B2 UNKNOWN_ENCODING'],
    ['slug,langs.en.title\none,fine\ntwo,"open\nthree,x', '3 MALFORMED_CSV'],
    [Buffer.concat([Buffer.from(clean), Buffer.from('three,,été', 'latin1')]), 'null UNKNOWN_ENCODING'],
    ['a,b\n1,2', 'null NO_HEADER'],
    ['category,topics\nfunding,equity', '1 NO_HEADER'],
    [Buffer.from('ffd8ffe000104a46494600010100000100010000', 'hex'), 'null NOT_A_SHEET'],
    [`slug\n${'one\n'.repeat(sheetLimits.rows)}`, ''],
    [`slug\n${'one\n'.repeat(sheetLimits.rows + 1)}`, 'null TOO_MANY_ROWS'],
  ]
  for (const [bytes, fault] of faults) assert.is(faultOf(bytes), fault)
})

test('a workbook from LibreOffice gives its formulas’ values, and names those that failed', async () => {
  const sheet = await readInProcess(readFileSync('tests/fixtures/formulas.xlsx'))
  assert.equal(sheet.rows[0], {
    row: 4,
    cells: {
      slug: 'first-round',
      'langs.en.title': 'Raising your first round',
      readingTimeMinutes: '12',
      isGated: '0',
      'langs.ar.title': 'جولتك التمويلية الأولى',
    },
  })
  assert.equal(placesOf(sheet), ['B5 FORMULA_ERROR', 'C5 FORMULA_ERROR'])
})

async function workbookWith(change) {
  const parts = unzipSync(
    await writeXlsx([
      {
        name: 'Files',
        rows: [
          ['slug', 'topics'],
          ['one', 7],
        ],
      },
    ]),
  )
  const path = 'xl/worksheets/sheet1.xml'
  return Buffer.from(
    zipSync({ ...parts, [path]: Buffer.from(change(Buffer.from(parts[path]).toString())) }, { level: 1 }),
  )
}

test('a formula that was never calculated does not pass for an empty cell', async () => {
  const bytes = await workbookWith((xml) => xml.replace('<v>7</v>', '<f>3+4</f><v></v>'))
  assert.equal(placesOf(toSheet(await readXlsx(bytes))), ['B2 FORMULA_ERROR'])
})

test('a workbook that unpacks to far more is refused, whatever sizes it declares', async () => {
  const bytes = await workbookWith((xml) => xml.padEnd(sheetLimits.unpackedBytes + 1))
  const [size, lie] = [Buffer.alloc(4), 100]
  size.writeUInt32LE(sheetLimits.unpackedBytes + 1)
  assert.ok(bytes.includes(size))
  while (bytes.includes(size)) bytes.writeUInt32LE(lie, bytes.indexOf(size))
  assert.match((await readInProcess(bytes)).problems[0].problem.messages.en, 'unpacks to more than 60 MB')
})

test('a small workbook that claims two billion rows ends only its reader', async () => {
  const bytes = await workbookWith((xml) => xml.replace('<row r="2"', '<row r="2000000000"'))
  assert.equal(placesOf(await readInProcess(bytes)), ['nullnull SHEET_TOO_COMPLEX'])
})

test('a written workbook keeps every text as text', async () => {
  const texts = ['=1+1', "'=x", '+33 6', '007', 'a_x0041_b', 'two\nlines & <b>', '\ufffd \u200f😀']
  const bytes = await writeXlsx([{ name: 'Files', rows: [['slug'], ...texts.map((text) => [text])] }])
  assert.equal(
    cellsOf(toSheet(await readXlsx(Buffer.from(bytes)))).map(({ slug }) => slug),
    texts,
  )
  assert.not.match(Buffer.from(unzipSync(bytes)['xl/worksheets/sheet1.xml']).toString(), '<f>')
})

test('no path leads out of the folder', () => {
  const outside = [
    '../a.pdf',
    'a/../../b',
    '..\\a.pdf',
    '/etc/a',
    '\\\\host\\a',
    'C:\\a.pdf',
    'C:a',
    '.. /a',
    '.\0./a',
    '~/a',
    'https://example.com/a.pdf',
    '.',
  ]
  assert.equal(
    outside.filter((path) => innerPath(path) !== null),
    [],
  )
  assert.equal(['.\\pdfs\\a b.pdf', '"a..b.pdf"'].map(innerPath), ['pdfs/a b.pdf', 'a..b.pdf'])
})

test('one long text in thousands of cells counts as unpacked', async () => {
  const cells = Array(100).fill('x'.repeat(10_000))
  const bytes = Buffer.from(await writeXlsx([{ name: 'Files', rows: [['slug'], ...Array(61).fill(cells)] }]))
  assert.is(await readXlsx(bytes).catch((error) => error.found.problem.code), 'TOO_LARGE')
})

test('yes and no in three languages, and numbers as spreadsheets show them', () => {
  for (const yes of ['Yes', 'TRUE', '1', '١', 'Oui', 'VRAI', 'نَعَم']) assert.is(flagOf(yes), true, yes)
  for (const no of ['no', 'FALSE', '0', 'NON', 'Faux', 'لا', 'خطأ']) assert.is(flagOf(no), false, no)
  for (const neither of ['maybe', '-1', '?', '2']) assert.is(flagOf(neither), undefined, neither)
  assert.equal(['12,00', '1.20E+01', '１２', '1,000'].map(numberOf), ['12', '12', '12', '1,000'])
})

test.run()
