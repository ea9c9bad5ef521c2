import { utimes } from 'node:fs/promises'
import { join } from 'node:path'
import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { referencedBlobs } from '../../../src/actions/uploads/referenced-blobs.ts'
import { findFile } from '../../../src/db/files/load-file.ts'
import { blobPathsOf } from '../../../src/db/leads/erasures.ts'
import { drawingOf, pageSketches, pagesOf, pageTexts, pageWords } from '../../../src/db/pages/pages.ts'
import { sketchSize } from '../../../src/domain/pages/page.ts'
import { day } from '../../../src/domain/time.ts'
import { oddPdf, pdfWithHeavyPage } from '../../support/drawn-pdfs.js'
import { ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('drawing pages')

async function upload(world, file, bytes, lang = 'en') {
  ok(await world.editor.upload(`${file.url}/pdf/${lang}`, await bytes))
  return (await findFile(world.db, file.id)).langs[lang].pdf.id
}

async function storedImages(world) {
  const paths = []
  for await (const { path } of world.app.blobs.list('pdf-pages/')) paths.push(path)
  return paths.sort()
}

async function shortfalls(world, file, lang) {
  const page = await world.editor.page(`${file.url}?tab=${lang}`)
  return page.all(`[data-qc="pdf-shortfall-${lang}"]`).map((badge) => badge.dataset.shortfall)
}

/** Runs `work` after the job has drawn its first piece, and before it stores the rows. */
function duringFirstPiece({ app: { blobs } }, work) {
  const { create } = blobs
  blobs.create = async (path, ...rest) => {
    await create(path, ...rest)
    if (!path.startsWith('pdf-pages/')) return
    blobs.create = create
    await work()
  }
}

test('a copy-protected PDF gets images, words and sketches, which follow it until it is purged', async (world) => {
  const { db, editor } = world
  const file = await world.given.draft()
  const id = await upload(world, file, makePdf({ pages: 2, label: 'Runway', password: '' }))
  const address = `${file.url}/pdf/en/v1/pages`
  await world.runJobs()
  assert.is((await editor.get(`${address}/1`)).status, 404)
  ok(await world.visitor.post('/test/jobs/run'))

  assert.equal(await drawingOf(db, id), { state: 'drawn', pagesRead: 2, pagesDrawn: 2, hasText: true })
  assert.equal(await pageTexts(db, id, [2]), [{ number: 2, text: 'Runway, page 2' }])
  assert.is((await pageWords(db, id, [1])).get(1)[0].box[0].toFixed(2), '0.10')
  assert.is((await pageSketches(db, id)).get(2).length, sketchSize.width * sketchSize.height)
  assert.is(new Set((await pagesOf(db, id)).map((page) => page.pixelHash)).size, 2)
  assert.equal(await shortfalls(world, file, 'en'), [])
  assert.is(ok(await world.superAdmin.get('/admin/deliveries')).total, 0)

  ok(await editor.patch(file.url, { slug: 'another-slug' }))
  const large = await editor.get(`${address}/2`)
  assert.is(large.headers.get('Cache-Control'), 'private, max-age=3600')
  assert.is((await sharp(large.bytes).metadata()).width, 1200)
  assert.is((await sharp((await editor.get(`${address}/2?thumb`)).bytes).metadata()).width, 240)
  for (const page of ['0', '3', '01', 'x', '99999999999'])
    assert.is((await editor.get(`${address}/${page}`)).status, 404, page)
  assert.is((await world.visitor.get(`${address}/1`)).status, 401)

  const [path] = await storedImages(world)
  assert.ok(
    (await referencedBlobs(db)).some((blob) => blob.path === path),
    'backup and move carry it',
  )
  assert.ok((await blobPathsOf(db, file.id)).includes(path), 'a hard delete takes it')

  for (let count = 0; count < 5; count++) {
    await upload(world, file, makePdf({ label: 'Later' }))
    await world.drawPages()
  }
  const kept = await storedImages(world)
  assert.equal([kept.length, kept.includes(path), await pagesOf(db, id)], [5, false, []])
  assert.is((await editor.get(`${file.url}/pdf/en/v6/pages/1`)).status, 200)
})

test('turned, huge and tiny pages and forms are drawn, and a page past the limits costs only itself', async (world) => {
  const file = await world.given.draft()
  const odd = await upload(world, file, oddPdf())
  const heavy = await upload(world, file, pdfWithHeavyPage(), 'fr')
  await world.drawPages()

  assert.equal(
    (await pagesOf(world.db, odd)).map(({ width, height }) => `${width}x${height}`),
    ['2018x1009', '1427x1427', '1427x1427', '2x8000', '1427x1427'],
  )
  for (const [page, redAt] of [
    [1, 0],
    [2, 90],
    [3, 90],
    [5, 90],
  ]) {
    const { bytes } = await world.editor.get(`${file.url}/pdf/en/v1/pages/${page}`)
    const points = await sharp(bytes).resize(10, 10, { fit: 'fill' }).raw().toBuffer()
    const colourAt = (index) => [...points.subarray(index * 3, index * 3 + 3)].map((value) => value > 128)
    assert.equal(
      [colourAt(redAt), colourAt(9)],
      [
        [true, false, false],
        [true, true, true],
      ],
      `page ${page}`,
    )
  }
  assert.equal(await drawingOf(world.db, heavy), {
    state: 'drawn',
    pagesRead: 3,
    pagesDrawn: 2,
    hasText: true,
  })
  assert.equal(
    (await pageTexts(world.db, heavy)).map(({ text }) => text),
    ['before', '', 'after'],
  )
  assert.equal(await shortfalls(world, file, 'fr'), ['partlyDrawn'])
  assert.equal(await shortfalls(world, file, 'en'), ['noText'])
})

test('a long PDF lets a new upload go first, and goes on after a failure', async (world) => {
  const file = await world.given.draft()
  const long = await upload(world, file, makePdf({ pages: 27 }))
  let short
  duringFirstPiece(world, async () => {
    short = await upload(world, await world.given.draft(), makePdf({ label: 'Short' }))
    throw new Error('The process dies here.')
  })
  await world.drawPages()
  assert.equal(
    [(await drawingOf(world.db, short)).state, (await drawingOf(world.db, long)).state],
    ['drawn', 'waiting'],
  )

  const [abandoned] = (await storedImages(world)).filter((path) => path.includes(long))
  const [lost] = (await storedImages(world)).filter((path) => path.includes(short))
  await utimes(join(world.dataDir, 'blobs', abandoned), 0, 0)
  await world.app.blobs.delete(lost)
  await world.advance(day)
  await world.drawPages()
  assert.equal(
    (await pageTexts(world.db, long)).map(({ text }) => text),
    Array.from({ length: 27 }, (_, index) => `Sample guide, page ${index + 1}`),
  )
  const stored = await storedImages(world)
  assert.not(stored.includes(abandoned), 'the sweep deletes what the failure left')
  assert.ok(
    stored.some((path) => path.includes(short)),
    'and draws again what storage lost',
  )
})

test('only a PDF that may be served is drawn, and a verdict during the job or after it takes the pages', async (world) => {
  const file = await world.given.draft()
  const id = await upload(world, file, makePdf())
  const verdict = (ScanStatus) => world.db.updateTable('FounderFileAsset').set({ ScanStatus }).execute()
  const outcome = async () => {
    await world.drawPages()
    return [(await pagesOf(world.db, id)).length, (await storedImages(world)).length]
  }
  await verdict('pending')
  assert.equal(await outcome(), [0, 0])
  await verdict('clean')
  duringFirstPiece(world, () => verdict('malicious'))
  assert.equal(await outcome(), [0, 0])
  await verdict('clean')
  assert.equal(await outcome(), [1, 1])

  await world.app.blobs.delete((await storedImages(world))[0])
  assert.is((await world.editor.get(`${file.url}/pdf/en/v1/pages/1`)).status, 404)
  assert.equal(await outcome(), [1, 1], 'a lost image is drawn again once it is asked for')

  await verdict('malicious')
  assert.is((await world.editor.get(`${file.url}/pdf/en/v1/pages/1`)).status, 403)
  assert.equal(await outcome(), [0, 0])
})

test.run()
