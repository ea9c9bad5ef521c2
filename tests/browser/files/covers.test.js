import { buffer } from 'node:stream/consumers'
import sharp from 'sharp'
import * as assert from 'uvu/assert'
import { findFile } from '../../../src/db/files/load-file.ts'
import { assertAccessible } from '../../support/browser.js'
import { coloursAt } from '../../support/colours.js'
import { editorSuite } from '../../support/editor-page.js'
import { makeImage } from '../../support/uploads.js'

const test = editorSuite('Covers and Duplicate on the edit screen')
const choose = (page, slot, buffer, mimeType = 'image/jpeg') =>
  page.locator(`[data-slot="${slot}"]`).setInputFiles({ name: 'upload', mimeType, buffer })
const openCropper = (page, slot) => page.locator(`[data-crop="${slot}"]:visible`).press('Enter')

/** Shown upright, it is 2700×1200: red, green and blue thirds, with a white band at the top. It is stored on its side. */
function stripedPhoto() {
  const thirds = ['red', 'lime', 'blue'].map(
    (fill, n) => `<rect x="${900 * n}" width="900" height="1200" fill="${fill}"/>`,
  )
  const svg = `<svg width="2700" height="1200">${thirds.join('')}<rect width="2700" height="200" fill="white"/></svg>`
  return sharp(Buffer.from(svg)).rotate(270).withMetadata({ orientation: 6 }).jpeg().toBuffer()
}

async function storedImage({ db, app }, file, key) {
  return buffer(await app.blobs.read((await findFile(db, file.id))[key].path))
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox()
  return { x: x + width / 2, y: y + height / 2 }
}

test('a turned photo is cropped by keyboard, mouse and touch, and left is left in Arabic', async (world) => {
  await world.db.updateTable('AdminUser').set({ Lang: 'ar' }).execute()
  const file = await world.given.draft()
  const page = await world.open(world.editor, file.url, { hasTouch: true })
  const frame = page.locator('.crop-frame')
  const photo = await stripedPhoto()
  async function cropped(move) {
    await choose(page, 'cover', photo)
    await openCropper(page, 'cover')
    await page.hasFocusOn('.crop-frame')
    await move()
    await page.qc('confirm-crop').press('Enter')
    await page.shows('upload-cover', 'تم الرفع')
    const cover = await storedImage(world, file, 'cover')
    const { width, height, exif } = await sharp(cover).metadata()
    assert.not.ok(exif)
    const colours = await coloursAt(cover, [
      [0.1, 0.02],
      [0.02, 0.9],
      [0.98, 0.9],
    ])
    return `${width}×${height} ${colours.join(' ')}`
  }
  const scripts = () =>
    page.evaluate(() =>
      performance
        .getEntriesByType('resource')
        .map(({ name }) => name)
        .join(),
    )
  assert.not.match(await scripts(), /crop-/)

  const byKeys = async () => {
    for (let n = 0; n < 4; n++) await page.keyboard.press('Shift+ArrowLeft')
  }
  assert.is(await cropped(byKeys), '900×1200 white red red')
  await page.hasFocusOn('[data-slot="cover"]')
  assert.match(await scripts(), /crop-/)

  const byMouse = async () => {
    const { x, y } = await middleOf(frame)
    await page.mouse.move(x, y)
    await page.mouse.down()
    await page.mouse.move(x + 400, y, { steps: 3 })
    await page.mouse.up()
  }
  assert.is(await cropped(byMouse), '900×1200 white blue blue')

  const byTouch = async () => {
    await assertAccessible(page)
    await page.getByRole('slider').press('End')
    const { x, y } = await middleOf(frame)
    const screen = await page.context().newCDPSession(page)
    const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints })
    await touch('touchStart', { x, y })
    for (const left of [40, 82]) await touch('touchMove', { x: x - left, y: y + 60 })
    await touch('touchEnd')
  }
  assert.is(await cropped(byTouch), '600×800 red red green')
})

test('a crop is offered only where it helps, survives a lost connection, and keeps transparency', async (world) => {
  const file = await world.given.draft()
  const page = await world.open(world.editor, file.url, { allow: [/ERR_FAILED/] })
  await choose(page, 'cover', await makeImage({ bytes: 6_000_000 }))
  await page.shows('upload-cover', 'File too large')
  await page.qc('crop-cover').waitFor()
  await choose(page, 'cover', await makeImage({ width: 1200, height: 799 }))
  await page.shows('upload-cover', 'Image too small')
  assert.not.ok(await page.qc('crop-cover').isVisible())

  const clear = sharp({ create: { width: 3000, height: 3000, channels: 4, background: '#0000' } })
  await choose(page, 'og', await clear.png().toBuffer(), 'image/png')
  await page.route(/\/crop-\w+\.js/, (route) => route.abort(), { times: 1 })
  await openCropper(page, 'og')
  await page.locator('[data-alert="offline"]').waitFor()
  await openCropper(page, 'og')
  await page.qc('crop-modal').press('Escape')
  await page.hasFocusOn('[data-crop="og"]:not([data-busy])')
  assert.is((await world.given.reloaded(file)).ogImageUrl, null)
  await openCropper(page, 'og')
  await page.qc('confirm-crop').click()
  await page.shows('image-chip-og', '2400×1260')
  assert.not.ok((await sharp(await storedImage(world, file, 'ogImage')).stats()).isOpaque)
})

test('a PDF’s page replaces the cover after a question and keeps the typing, and a double click duplicates once', async ({
  open,
  editor,
  given,
}) => {
  const page = await open(editor, (await given.completeDraft()).url)
  await page.input('readingTimeMinutes').fill('77')
  await page.qc('cover-from-pdf-fr').click()
  await page.locator('#confirm-yes').press('Enter')
  await page.shows('image-chip-cover', '1200×1600')
  assert.is(await page.input('readingTimeMinutes').inputValue(), '77')
  await page.save()

  await page.qc('action-duplicate').dblclick()
  await page.shows('toast', 'This new draft is a duplicate')
  assert.is(await page.input('readingTimeMinutes').inputValue(), '77')
  assert.is((await editor.get('/admin/founder-files')).json.total, 2)
})

test.run()
