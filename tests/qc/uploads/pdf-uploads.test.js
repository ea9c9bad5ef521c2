import * as assert from 'uvu/assert'
import { assertStored, uploadRefusal, uploadTraces } from '../../support/blobs.js'
import { ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('PDF uploads')
const program = Buffer.concat([Buffer.from('MZ'), Buffer.alloc(4000)])

test('a real PDF is answered with its size and page count, and audited', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  const pdf = await makePdf({ pages: 24, bytes: 3_700_000 })
  const { ar } = ok(await world.otherEditor.upload(`${file.url}/pdf/ar`, pdf, { name: 'دليل.pdf' })).langs
  assert.equal([ar.fileSizeBytes, ar.pageCount, ar.pdfVersion], [3_700_000, 24, 1])
  await assertStored(world, 'guide/ar/v1.pdf', pdf)
  const chip = (await world.editor.page(`${file.url}?tab=ar`)).qc('pdf-chip-ar')
  assert.match(chip.textContent, '3.7 MB · 24 pages')
  const { audit, editions } = await uploadTraces(world)
  assert.is(editions.find((row) => row.Lang === 'ar').PdfUrl, ar.pdfUrl)
  const change = audit.find((row) => row.Field === 'langs.ar.pdfUrl')
  assert.equal([change.ToValue, change.ActorId], ['v1.pdf', world.otherEditor.admin.id])
})

test('a PDF of 50 MB is accepted, and one byte more is refused', async (world) => {
  const pdf = await makePdf({ pages: 3, bytes: 50_000_000 })
  assert.equal(await uploadRefusal(world, 'pdf/en', Buffer.concat([pdf, Buffer.from('\n')])), {
    verdict: '413 langs.en.pdfUrl:TOO_LARGE',
    message: 'File too large: it has 50,000,001 bytes; the limit is 50 MB (50,000,000 bytes).',
  })
  assert.is(
    ok(await world.editor.upload(`${(await world.given.draft()).url}/pdf/en`, pdf)).langs.en.pageCount,
    3,
  )
})

test('a PDF of 51 MB is refused', async (world) => {
  assert.is(
    (await uploadRefusal(world, 'pdf/fr', makePdf({ bytes: 51_000_000 }))).verdict,
    '413 langs.fr.pdfUrl:TOO_LARGE',
  )
})

test('a program renamed to .pdf is refused, even with a PDF inside it', async (world) => {
  for (const bytes of [program, Buffer.concat([program.subarray(0, 100), await makePdf()])]) {
    const { verdict, message } = await uploadRefusal(world, 'pdf/en', bytes, {
      name: 'a.pdf',
      type: 'application/pdf',
    })
    assert.is(verdict, '422 langs.en.pdfUrl:WRONG_FILE_TYPE')
    assert.match(message, 'its content is EXE')
  }
})

test('empty, cut-off and password-locked PDFs each get their own message', async (world) => {
  const whole = await makePdf({ pages: 5 })
  const cases = [
    [Buffer.alloc(0), 'EMPTY_FILE', 'empty'],
    [whole.subarray(0, whole.length / 2), 'PDF_CUT_OFF', 'cut off'],
    [await makePdf({ password: 'secret' }), 'PDF_PASSWORD_PROTECTED', 'password'],
    [Buffer.from('%PDF-1.7\nand nothing else\n%%EOF'), 'PDF_UNREADABLE', 'damaged'],
  ]
  for (const [bytes, code, words] of cases) {
    const { verdict, message } = await uploadRefusal(world, 'pdf/en', bytes)
    assert.is(verdict, `422 langs.en.pdfUrl:${code}`)
    assert.match(message, words)
  }
})

test('a PDF that opens freely but forbids copying is accepted, with its page count', async (world) => {
  const file = await world.given.draft()
  const answer = await world.editor.upload(`${file.url}/pdf/en`, await makePdf({ pages: 7, password: '' }))
  assert.is(ok(answer).langs.en.pageCount, 7)
})

test('the state and the lock are checked before the bytes are', async (world) => {
  const expected = {
    'ready-for-review': '422 FIELD_LOCKED',
    'under-review': '409 FILE_LOCKED',
    published: '422 FIELD_LOCKED',
    archived: '410 FILE_ARCHIVED',
  }
  for (const [status, verdict] of Object.entries(expected)) {
    const file = await world.given.fileIn(status)
    for (const route of ['cover', 'pdf/en']) {
      const answer = await world.editor.upload(`${file.url}/${route}`, program)
      assert.is(`${answer.status} ${answer.json.code}`, verdict, `${route} when ${status}`)
    }
  }
})

test.run()
