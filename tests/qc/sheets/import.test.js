import { unzipSync } from 'fflate'
import * as assert from 'uvu/assert'
import { applyImport } from '../../../src/actions/sheets/apply-import.ts'
import { droppedUploads } from '../../../src/actions/sheets/dropped-uploads.ts'
import { planImport } from '../../../src/actions/sheets/plan-import.ts'
import { sheetColumns, unreadSheet } from '../../../src/domain/sheets/sheet.ts'
import { readXlsx, writeXlsx } from '../../../src/services/sheets/xlsx.ts'
import { content, fixtureBytes, ok, titled } from '../../support/given.js'
import { countsOf, csvOf, errorsOf, importRows, rowFor } from '../../support/sheets.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Import')

const files = '/admin/founder-files'
const fileAt = async (client, slug) => ok(await client.get(`${files}/${slug}`))
const slugsOf = async (client) =>
  ok(await client.get(files))
    .items.map(({ slug }) => slug)
    .sort()
const historyOf = async (client, slug) => ok(await client.get(`${files}/${slug}/history`)).items

test('rows become drafts, as people write them, and the same sheet again changes nothing', async ({
  editor,
  given,
}) => {
  const sponsor = await given.sponsor()
  const rows = [
    rowFor('file-1', {
      'langs.en.title': 'A slug that looks like a placeholder',
      isGated: 'Non',
      isFeatured: 'نعم',
    }),
    rowFor('', {
      category: 'التمويل',
      topics: 'Levée de fonds، EARLY STAGE',
      readingTimeMinutes: '١٥',
      sponsorId: 'sample bank',
      'learningPoints.1.en': '',
      'learningPoints.1.ar': '',
      'learningPoints.1.fr': '',
    }),
  ]
  assert.equal(countsOf(await importRows(editor, rows, '?dryRun=true')), [2, 0, 0])
  assert.equal(await slugsOf(editor), [])

  const answers = await Promise.all([importRows(editor, rows), importRows(editor, rows)])
  assert.equal(answers.map(countsOf).sort(), [
    [0, 0, 2],
    [2, 0, 0],
  ])
  const [first, second] = [await fileAt(editor, 'file-1'), await fileAt(editor, 'raising-your-first-round')]
  assert.equal([first.status, first.revision, first.isGated, first.isFeatured], ['draft', 1, false, true])
  assert.equal(
    [
      second.category,
      second.topics,
      second.readingTimeMinutes,
      second.sponsorId,
      second.isGated,
      second.learningPoints.length,
    ],
    ['funding', ['fundraising', 'early-stage'], 15, sponsor.id, true, 2],
  )

  ok(await editor.patch(`${files}/${second.id}`, { slug: 'renamed' }))
  assert.equal(countsOf(await importRows(editor, rows)), [0, 0, 2])
})

test('History is the editor’s, an absent column stays, and an empty cell clears', async ({
  editor,
  given,
}) => {
  const typed = await given.draft({ ...content, slug: 'typed' })
  ok(await importRows(editor, [rowFor('imported')]))
  const events = async (slug) =>
    (await historyOf(editor, slug)).map((each) => `${each.actorName} ${each.eventType} ${each.field}`)
  assert.equal(await events('imported'), await events('typed'))

  const row = {
    slug: 'typed',
    'langs.fr.subtitle': '',
    'learningPoints.1.fr': 'Un tout autre point',
    isGated: '',
  }
  assert.equal(countsOf(await importRows(editor, [row])), [0, 1, 0])
  const changed = (await historyOf(editor, 'typed')).slice(0, 2).map(({ field }) => field)
  assert.equal(changed.sort(), ['langs.fr.subtitle', 'learningPoints.1.fr'])
  const after = await fileAt(editor, 'typed')
  assert.equal([after.revision, after.isGated, after.langs.en], [2, true, typed.langs.en])
  assert.equal(
    after.learningPoints.map(({ id }) => id),
    typed.learningPoints.map(({ id }) => id),
  )
})

test('every error has its row and column, and with any of them nothing is written', async ({ editor }) => {
  const answer = await importRows(editor, [
    { slug: 'fine', category: 'funding', isFeatured: 'yes' },
    { slug: 'fine' },
    { slug: 'second', category: 'Funding', isFeatured: 'oui' },
    {
      slug: 'Bad Slug',
      category: 'nowhere',
      isFeatured: 'maybe',
      'langs.ar.title': 'قصير',
      readingTimeMinutes: '1.5',
    },
    { 'langs.ar.title': 'عنوان عربي بلا معرّف' },
    { slug: 'new', coverImageUrl: '../cover.jpg', 'langs.en.pdfUrl': 'guide.pdf' },
    { slug: 'counts-from-one', 'learningPoints.1.en': 'The first point of this guide' },
  ])
  assert.equal([answer.status, answer.json.code, countsOf(answer)], [422, 'DUPLICATE_ROW', [0, 0, 0]])
  assert.equal(errorsOf(answer), [
    '3 slug DUPLICATE_ROW',
    '4 isFeatured FEATURED_ALREADY_EXISTS',
    '5 slug INVALID_SLUG',
    '5 category UNKNOWN_VALUE',
    '5 isFeatured WRONG_TYPE',
    '5 langs.ar.title TOO_SHORT',
    '5 readingTimeMinutes OUT_OF_RANGE',
    '6 slug REQUIRED',
    '7 slug SLUG_TAKEN',
    '7 coverImageUrl OUTSIDE_FOLDER',
    '7 langs.en.pdfUrl FILE_REQUIRED',
    '8 learningPoints.0.en REQUIRED',
  ])
  assert.equal(
    answer.json.errors.slice(2, 7).map(({ column }) => column),
    [...'ABCDE'],
  )
  assert.equal(await slugsOf(editor), [])
  assert.is((await editor.upload('/admin/import', Buffer.alloc(20_000_001))).status, 413)
})

test('locks hold, and a live file goes offline only after the admin was told', async ({
  editor,
  given,
  visitor,
}) => {
  const live = await given.publishedFile({ slug: 'live' })
  await given.fileUnderReview({ slug: 'held' })
  await given.archivedFile({ slug: 'gone' })
  assert.equal(
    countsOf(
      await importRows(
        editor,
        ['live', 'held', 'gone'].map((slug) => rowFor(slug)),
      ),
    ),
    [0, 0, 3],
  )
  const moved = ['live', 'held', 'gone'].map((slug) => ({ slug, category: 'growth' }))
  assert.equal(errorsOf(await importRows(editor, moved)), [
    '2 category FIELD_LOCKED',
    '3 null FILE_LOCKED',
    '4 null FILE_ARCHIVED',
  ])

  const sheet = csvOf([{ slug: 'live', 'langs.en.title': '<img> in a new title' }])
  assert.equal(ok(await editor.upload('/admin/import?dryRun', sheet)).takenOffline, ['live'])
  const stale = await editor.upload('/admin/import?seen=', sheet, { as: 'page' })
  assert.ok(stale.qc('import-stale'))
  assert.match(stale.qc('import-offline-files').textContent, '<img> in a new title')
  assert.is((await visitor.page(live.publicUrl)).status, 200)
  assert.ok(
    (await editor.upload(stale.find('#import-confirm').getAttribute('action'), sheet, { as: 'fragment' })).qc(
      'import-done',
    ),
  )
  assert.equal(
    [(await fileAt(editor, 'live')).status, (await visitor.page(live.publicUrl)).status],
    ['needs-updates', 410],
  )
})

test('the preview tells what is set back, what is incomplete, and the old and new values', async ({
  lead,
  reviewer,
  given,
}) => {
  const waiting = await given.completeDraft({ slug: 'waiting' })
  ok(await lead.post(`${waiting.url}/submit-for-review`))
  const later = await given.fileUnderReview({ slug: 'later' })
  ok(await reviewer.post(`${later.url}/approve`, { publishAt: '2026-03-12T06:00:00.000Z' }))
  const rows = [
    rowFor('waiting', { 'langs.en.title': 'Raising your <second> round', topics: 'equity' }),
    rowFor('later', {
      'langs.en.fullDescription': 'Quite another text. '.repeat(25),
      'langs.fr.fullDescription': 'Un autre texte. '.repeat(25),
    }),
    rowFor('bare', { 'langs.en.title': 'A guide with no PDFs' }),
  ]
  const { takenOutOfReview, calledOff } = ok(await importRows(lead, rows, '?dryRun'))
  assert.equal([takenOutOfReview, calledOff], [['waiting'], ['later']])
  const page = await lead.upload('/admin/import?dryRun', csvOf(rows), { as: 'page' })
  assert.match(page.qc('import-out-of-review').textContent, /submitted again.*<second>/s)
  assert.match(page.qc('import-called-off').textContent, /approved again.*first round/s)
  assert.match(page.qc('import-incomplete').textContent, /review: 1.*A guide with no PDFs/s)
  const [short, long, ...others] = page.all('.import-differences')
  assert.equal([short.hasAttribute('open'), long.hasAttribute('open'), others], [true, false, []])
  assert.equal(
    [...short.querySelectorAll('del, ins')].map((each) => each.textContent),
    ['Early stage', 'Equity', 'first', '<second>'],
  )
  assert.ok((await lead.upload('/admin/import?seen=', csvOf([rows[1]]), { as: 'page' })).qc('import-stale'))
})

test('one sheet can hand the Featured place to a row above its holder', async ({ editor, given }) => {
  await given.draft({ slug: 'holder', category: 'funding', isFeatured: true })
  const rows = [
    { slug: 'heir', category: 'funding', isFeatured: 'yes' },
    { slug: 'holder', category: 'funding', isFeatured: 'no' },
  ]
  assert.equal(errorsOf(await importRows(editor, rows.slice(0, 1))), ['2 isFeatured FEATURED_ALREADY_EXISTS'])
  assert.equal(countsOf(await importRows(editor, rows)), [1, 1, 0])
})

test('a change made after the plan stops the import, and is kept', async ({ app, editor, given }) => {
  const cells = ['first', 'second', 'third'].map((slug, at) => ({ row: at + 2, cells: { slug } }))
  const plan = await planImport(app, editor.admin, { ...unreadSheet(), rows: cells }, droppedUploads(null))
  await given.draft(titled('Typed meanwhile', { slug: 'second' }))
  const done = await applyImport(app, editor.admin, plan)
  assert.equal(
    [done.rows.length, done.problems.map(({ row, problem }) => [row, problem.code])],
    [1, [[3, 'EDIT_CONFLICT']]],
  )
  assert.equal(await slugsOf(editor), ['first', 'second'])
})

test('dropped files are checked first, belong to their admin, and the same bytes make no version', async ({
  editor,
  otherEditor,
}) => {
  const drop = async (path, slot, bytes) =>
    assert.is(
      (await editor.upload(`/admin/import/uploads?batch=b&path=${path}&slot=${slot}`, bytes)).status,
      204,
    )
  const rows = [
    { slug: 'guide', coverImageUrl: 'c.jpg', 'langs.en.pdfUrl': 'g.pdf', 'langs.fr.pdfUrl': 'g.pdf' },
  ]
  await drop('g.pdf', 'en', await makePdf())
  await drop('c.jpg', 'cover', await makeImage({ width: 900, height: 900 }))
  assert.equal(errorsOf(await importRows(editor, rows, '?batch=b')), ['2 coverImageUrl WRONG_ASPECT_RATIO'])
  assert.match((await importRows(editor, rows, '?batch=b')).json.message, 'leave this cell empty, and crop')
  assert.equal(await slugsOf(editor), [])

  await drop('c.jpg', 'cover', await makeImage())
  assert.is(errorsOf(await importRows(otherEditor, rows, '?batch=b')).length, 3)
  assert.equal(countsOf(await importRows(editor, rows, '?batch=b')), [1, 0, 0])
  assert.equal(countsOf(await importRows(editor, rows, '?batch=b')), [0, 0, 1])
  await drop('g.pdf', 'en', await makePdf({ pages: 2 }))
  assert.equal(countsOf(await importRows(editor, rows, '?batch=b')), [0, 1, 0])
  const { langs } = await fileAt(editor, 'guide')
  assert.equal([langs.en.pdfVersion, langs.fr.pageCount, langs.ar.pdfVersion], [2, 2, null])
})

test('the template can be filled in, and only an Editorial Lead adds topics with it', async ({
  editor,
  lead,
}) => {
  const template = (await editor.get('/admin/import/template.xlsx')).bytes
  assert.equal(errorsOf(await editor.upload('/admin/import', template)), ['null null NO_ROWS'])
  const worksheets = await readXlsx(template)
  const rowsOf = (wanted) => worksheets.find(({ name }) => name === wanted).rows
  assert.equal(rowsOf('Files'), [sheetColumns])
  const row = rowFor('filled', { topics: 'Tax, law, equity' })
  rowsOf('Files').push(sheetColumns.map((column) => row[column] ?? null))
  rowsOf('Topics').push(['', 'Tax, law', 'الضرائب', 'Fiscalité'])
  const filled = await writeXlsx(worksheets)
  assert.equal(errorsOf(await editor.upload('/admin/import', filled)), [
    '2 topics UNKNOWN_VALUE',
    '2 topics UNKNOWN_VALUE',
  ])
  assert.equal(countsOf(await lead.upload('/admin/import', filled)), [1, 0, 0])
  assert.equal((await fileAt(editor, 'filled')).topics, ['tax-law', 'equity'])
})

test('the zip has the sheet and the bytes, and its sheet alone changes nothing, also after a contract', async ({
  editor,
  lead,
  given,
  setClock,
  app,
}) => {
  const file = await given.publishedFile({ slug: 'live', sponsorId: (await given.sponsor()).id })
  const namesIn = async (client) =>
    (await readXlsx((await client.get('/admin/export.xlsx')).bytes)).map(({ name }) => name)
  assert.equal(
    [(await namesIn(editor)).includes('Sponsors'), (await namesIn(lead)).includes('Sponsors')],
    [false, true],
  )

  await setClock('2027-02-01T00:00:00.000Z')
  await app.blobs.delete(`founder-files/${file.slug}/fr/v1.pdf`)
  const zip = unzipSync((await editor.get('/admin/export.zip')).bytes)
  assert.equal(Object.keys(zip), [
    'founder-files.xlsx',
    'images/live-cover.jpg',
    'pdfs/live-en.pdf',
    'pdfs/live-ar.pdf',
    'left-out.txt',
  ])
  assert.ok((await fixtureBytes()).ar.equals(zip['pdfs/live-ar.pdf']))
  assert.equal(countsOf(await editor.upload('/admin/import', zip['founder-files.xlsx'])), [0, 0, 1])
})

test.run()
