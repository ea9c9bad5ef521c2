import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { coverOf, meta } from '../../support/site.js'
import { makeImage } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('public images')

async function publishedWith({ given, editor }, slot, bytes) {
  const draft = await given.completeDraft()
  ok(await editor.upload(`${draft.url}/${slot}`, bytes))
  return given.approved(draft)
}

const measure = async (visitor, path) => sharp((await visitor.page(path)).bytes).metadata()

/** Red, green or blue: whichever is strongest at that pixel. */
async function hueAt({ bytes }, left, top) {
  const pixel = await sharp(bytes).extract({ left, top, width: 1, height: 1 }).raw().toBuffer()
  return ['red', 'green', 'blue'][pixel.indexOf(Math.max(...pixel.subarray(0, 3)))]
}

const plain = (width, height, background) => sharp({ create: { width, height, channels: 3, background } })

test('each rendition has the width that srcset promises', async ({ given, visitor }) => {
  const image = (await visitor.page((await given.publishedFile()).publicUrl)).find('article img')
  assert.equal([image.getAttribute('width'), image.getAttribute('height')], ['600', '800'])
  const candidates = image.getAttribute('srcset').split(', ')
  assert.is(candidates.length, 4)
  for (const [path, promised] of candidates.map((candidate) => candidate.split(' '))) {
    const { width, height, format } = await measure(visitor, path)
    assert.equal([`${width}w`, height, format], [promised, Math.round((width * 4) / 3), 'webp'])
  }
})

test('a cover stored on its side is shown upright, with no EXIF', async (world) => {
  const leftHalf = await plain(600, 900, 'red').png().toBuffer()
  const stored = plain(1200, 900, 'blue').composite([{ input: leftHalf, left: 0, top: 0 }])
  const bytes = await stored.withMetadata({ orientation: 6 }).jpeg().toBuffer()
  const page = await world.visitor.page((await publishedWith(world, 'cover', bytes)).publicUrl)

  const cover = await world.visitor.page(coverOf(page))
  assert.equal([await hueAt(cover, 500, 50), await hueAt(cover, 50, 750)], ['red', 'blue'])
  for (const path of [coverOf(page), meta(page, 'og:image')]) {
    assert.is((await measure(world.visitor, path)).exif, undefined)
  }
})

test('a replaced cover shows with no cache cleared, and the old one is not served', async (world) => {
  const { visitor, editor, given } = world
  const file = await publishedWith(world, 'cover', await plain(600, 800, 'red').jpeg().toBuffer())
  const before = coverOf(await visitor.page(file.publicUrl))
  assert.is(await hueAt(await visitor.page(before), 9, 9), 'red')

  ok(await editor.post(`${file.url}/revise`))
  ok(await editor.upload(`${file.url}/cover`, await plain(600, 800, 'blue').jpeg().toBuffer()))
  await given.approved(file)
  assert.is(await hueAt(await visitor.page(coverOf(await visitor.page(file.publicUrl))), 9, 9), 'blue')
  assert.is((await visitor.page(before)).status, 404)
})

test('the social image is the uploaded one, or else is made from the cover', async (world) => {
  const uploads = { 'og-image': [plain(2400, 1260, 'blue'), 'blue'], cover: [plain(600, 800, 'red'), 'red'] }
  for (const [slot, [image, hue]] of Object.entries(uploads)) {
    const file = await publishedWith(world, slot, await image.png().toBuffer())
    const address = meta(await world.visitor.page(file.publicUrl), 'og:image')
    const { width, height, format } = await measure(world.visitor, address)
    assert.equal([width, height, format], [1200, 630, 'jpeg'])
    assert.is(await hueAt(await world.visitor.page(address), 600, 315), hue)
  }
})

test('only the sizes that pages use can be had', async ({ given, visitor }) => {
  const cover = coverOf(await visitor.page((await given.publishedFile()).publicUrl))
  const others = [
    cover.replace('-600.', '-601.'),
    cover.replace('.webp', '.png'),
    cover.replace('cover-', 'og-'),
  ]
  for (const path of others) assert.is((await visitor.page(path)).status, 404, path)
  const { headers } = await visitor.page(cover)
  assert.is((await visitor.page(cover, { 'If-None-Match': headers.get('ETag') })).status, 304)
})

test('a cover that the scanner has not passed gives way to the fallback', async (world) => {
  const file = await publishedWith(world, 'cover', await makeImage({ label: 'suspect' }))
  const cover = coverOf(await world.visitor.page(file.publicUrl))
  await world.db
    .updateTable('FounderFileAsset')
    .set({ ScanStatus: 'malicious' })
    .where('Slot', '=', 'cover')
    .execute()
  world.app.signals.emit('public-changed')
  assert.is((await world.visitor.page(cover)).status, 404)
  assert.ok((await world.visitor.page(file.publicUrl)).qc('fallback-cover'))
})

test.run()
