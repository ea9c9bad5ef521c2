import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { assertStored, storedPaths, uploadRefusal } from '../../support/blobs.js'
import { ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('image uploads')

test('a cover and a social image are stored at their paths, named by their real type', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  const [cover, og] = [
    await makeImage({ format: 'png' }),
    await makeImage({ width: 1200, height: 630, format: 'webp' }),
  ]
  ok(await world.editor.upload(`${file.url}/cover`, cover, { name: 'cover.jpg', type: 'image/jpeg' }))
  const saved = ok(await world.editor.upload(`${file.url}/og-image`, og))

  assert.equal(await storedPaths(world), ['guide/cover.png', 'guide/og.webp'])
  await assertStored(world, 'guide/cover.png', cover)
  const row = await world.db.selectFrom('FounderFile').selectAll().executeTakeFirst()
  assert.equal([row.CoverImageUrl, row.OgImageUrl], [saved.coverImageUrl, saved.ogImageUrl])
  assert.match(saved.coverImageUrl, /\/founder-files\/guide\/cover\.png$/)
  assert.match(saved.ogImageUrl, /\/founder-files\/guide\/og\.webp$/)
})

test('a 4:3 cover is refused with "Wrong aspect ratio" and the figures', async (world) => {
  assert.equal(await uploadRefusal(world, 'cover', makeImage({ width: 1200, height: 900 })), {
    verdict: '422 coverImageUrl:WRONG_ASPECT_RATIO',
    message: 'Wrong aspect ratio: this image is 1200×900 (4:3); covers are 3:4.',
  })
})

test('an image that is too small and misshapen is told both at once', async (world) => {
  const { verdict } = await uploadRefusal(world, 'og-image', makeImage())
  assert.is(verdict, '422 ogImageUrl:WRONG_ASPECT_RATIO,ogImageUrl:IMAGE_TOO_SMALL')
})

test('a cover of 5 MB is accepted, and one of 5.5 MB is refused with its exact size', async (world) => {
  assert.equal(await uploadRefusal(world, 'cover', makeImage({ bytes: 5_500_000 })), {
    verdict: '413 coverImageUrl:TOO_LARGE',
    message: 'File too large: it has 5,500,000 bytes; the limit is 5 MB (5,000,000 bytes).',
  })
  ok(
    await world.editor.upload(
      `${(await world.given.draft()).url}/cover`,
      await makeImage({ bytes: 5_000_000 }),
    ),
  )
})

test('a PDF disguised as a JPEG is refused', async (world) => {
  const { verdict, message } = await uploadRefusal(world, 'cover', makePdf(), {
    name: 'cover.jpg',
    type: 'image/jpeg',
  })
  assert.is(verdict, '422 coverImageUrl:WRONG_FILE_TYPE')
  assert.match(message, 'its content is PDF')
})

test('a cut-off image is refused in each format', async (world) => {
  for (const format of ['jpeg', 'png', 'webp']) {
    const whole = await makeImage({ format })
    const { verdict } = await uploadRefusal(world, 'cover', whole.subarray(0, Math.floor(whole.length * 0.7)))
    assert.is(verdict, '422 coverImageUrl:IMAGE_UNREADABLE', format)
  }
})

test('a JPEG with the stray bytes that some cameras write is accepted, and shown', async (world) => {
  const image = await makeImage()
  const scan = image.indexOf(Buffer.from([0xff, 0xda]))
  const untidy = Buffer.concat([image.subarray(0, scan), Buffer.from([1, 2]), image.subarray(scan)])
  const file = await world.given.completeDraft()
  ok(await world.editor.upload(`${file.url}/cover`, untidy))
  await world.given.approved(file)
  const page = await world.visitor.page(file.publicUrl)
  assert.is((await world.visitor.get(page.find('main img').getAttribute('src'))).status, 200)
})

test('an image past the pixel limit is refused from its header', async (world) => {
  const image = await makeImage()
  const size = image.indexOf(Buffer.from([0xff, 0xc0])) + 5
  image.writeUInt16BE(40_000, size)
  image.writeUInt16BE(30_000, size + 2)
  assert.equal(await uploadRefusal(world, 'cover', image), {
    verdict: '422 coverImageUrl:TOO_MANY_PIXELS',
    message: 'Image too large: it is 30000×40000 pixels; the limit is 50 megapixels.',
  })
})

test('a cover stored 1200×900 with EXIF orientation 6 counts, and shows, as 900×1200', async (world) => {
  const file = await world.given.draft()
  ok(
    await world.editor.upload(
      `${file.url}/cover`,
      await makeImage({ width: 1200, height: 900, orientation: 6 }),
    ),
  )
  const { width, height } = await sharp(
    (await world.editor.get(`${file.url}/cover/v1?thumb`)).bytes,
  ).metadata()
  assert.equal([width, height], [240, 320])
  const { verdict } = await uploadRefusal(
    world,
    'cover',
    makeImage({ width: 900, height: 1200, orientation: 6 }),
  )
  assert.is(verdict, '422 coverImageUrl:WRONG_ASPECT_RATIO')
})

test('a social image can change on a published file, which takes it offline', async (world) => {
  const file = await world.given.publishedFile()
  const answer = await world.editor.upload(
    `${file.url}/og-image`,
    await makeImage({ width: 1200, height: 630 }),
  )
  assert.is(ok(answer).status, 'needs-updates')
})

test.run()
