import { buffer } from 'node:stream/consumers'
import { degrees, PDFDocument, rgb } from 'pdf-lib'
import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { uploadTraces } from '../../support/blobs.js'
import { coloursAt } from '../../support/colours.js'
import { pdfWithHeavyPage } from '../../support/drawn-pdfs.js'
import { ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('A cover from a PDF’s first page')

/** A blue page with a red box inside margins of 5%, and then a blank page. */
async function framedPdf(width, height, turn = 0) {
  const pdf = await PDFDocument.create()
  const page = pdf.addPage([width, height])
  page.drawRectangle({ width, height, color: rgb(0, 0, 1) })
  page.drawRectangle({
    x: 0.05 * width,
    y: 0.05 * height,
    width: 0.9 * width,
    height: 0.9 * height,
    color: rgb(1, 0, 0),
  })
  page.setRotation(degrees(turn))
  pdf.addPage()
  return Buffer.from(await pdf.save())
}

test('A4 and Letter fill the cover, and other pages are shown whole on their own colour', async ({
  given,
  editor,
  app,
}) => {
  const pages = {
    a4: [[595, 842], 'blue red red blue red'],
    letter: [[612, 792], 'blue blue red blue red'],
    landscape: [[842, 595], 'blue blue blue blue red'],
    turned: [[595, 842, 90], 'blue blue blue blue red'],
    strip: [[3, 14_400]],
  }
  const file = await given.draft({ slug: 'guide' })
  for (const [name, [size, expected]] of Object.entries(pages)) {
    ok(await editor.upload(`${file.url}/pdf/ar`, await framedPdf(...size)))
    assert.match(ok(await editor.post(`${file.url}/cover/from-pdf/ar`)).coverImageUrl, /guide\/cover\.jpg$/)
    const cover = await buffer(await app.blobs.read('founder-files/guide/cover.jpg'))
    const { width, height } = await sharp(cover).metadata()
    assert.equal([width, height], [1200, 1600], name)
    if (!expected) continue
    const points = [
      [0.5, 0.01],
      [0.5, 0.035],
      [0.5, 0.2],
      [0.02, 0.5],
      [0.08, 0.5],
    ]
    assert.is((await coloursAt(cover, points)).join(' '), expected, name)
  }
  const [newest] = ok(await editor.get(`${file.url}/history`)).items
  assert.equal([newest.field, newest.fromValue, newest.toValue], ['coverImageUrl', 'v4.jpg', 'v5.jpg'])
})

test('it is offered and refused as an upload is, and needs a PDF that may be read', async (world) => {
  const { given, editor, db, app } = world
  const offered = async (file) =>
    (await editor.page(file.url)).all('[data-from-pdf]').map((button) => button.textContent)
  const refusal = async (file, lang, body) => {
    const before = await uploadTraces(world)
    const answer = await editor.post(`${file.url}/cover/from-pdf/${lang}`, body)
    assert.equal(await uploadTraces(world), before)
    return `${answer.status} ${answer.json.code}`
  }
  const locked = {
    published: '422 FIELD_LOCKED',
    'under-review': '409 FILE_LOCKED',
    archived: '410 FILE_ARCHIVED',
  }
  for (const [status, expected] of Object.entries(locked)) {
    const file = await given.fileIn(status)
    assert.equal([await refusal(file, 'en'), await offered(file)], [expected, []])
  }
  const empty = await given.draft()
  assert.equal([await refusal(empty, 'en'), await offered(empty)], ['422 FILE_REQUIRED', []])

  const file = await given.completeDraft({ slug: 'guide' })
  ok(await editor.upload(`${file.url}/cover`, await makeImage({ label: 'newer' })))
  assert.is(await refusal(file, 'en', { revision: file.revision }), '409 EDIT_CONFLICT')
  await db.updateTable('FounderFileAsset').set({ ScanStatus: 'pending' }).where('Slot', '=', 'ar').execute()
  assert.equal([await refusal(file, 'ar'), await offered(file)], ['422 SCAN_PENDING', ['English', 'French']])
  await app.blobs.delete('founder-files/guide/fr/v1.pdf')
  assert.is(await refusal(file, 'fr'), '422 BLOB_MISSING')

  const heavy = await PDFDocument.load(await pdfWithHeavyPage())
  heavy.removePage(0)
  ok(await editor.upload(`${file.url}/pdf/en`, Buffer.from(await heavy.save())))
  assert.is(await refusal(file, 'en'), '422 PAGE_UNDRAWABLE')
})

test.run()
