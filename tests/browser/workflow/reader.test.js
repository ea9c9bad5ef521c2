import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite } from '../../support/browser.js'
import { ok } from '../../support/given.js'
import { pageAs, withBrowserWorld } from '../../support/signed-in-page.js'
import { makePdf } from '../../support/uploads.js'

const test = browserSuite('The reader on the review screen')

const onPage = (page, number, lang = 'en') => page.locator(`#reader-image-${lang}-${number}`).waitFor()
const focused = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.dataset.page)
const layout = (page) => page.evaluate(() => [scrollY, document.querySelector('#reader').offsetHeight])

async function redraw(page) {
  const before = await page.$('#review')
  await page.evaluate(() => document.body.dispatchEvent(new Event('file-changed')))
  await page.waitForFunction((review) => !review.isConnected, before)
}

test('pages turn by key, click and plain link, and the place is never lost', () =>
  withBrowserWorld(async (world) => {
    const { given, editor, reviewer } = world
    const file = await given.completeDraft()
    ok(await editor.upload(`${file.url}/pdf/en`, await makePdf({ pages: 26 })))
    const page = await pageAs(world, reviewer, `${file.url}/review#reader`)
    await page.locator('[data-state="beingDrawn"]').waitFor()
    await world.drawPages()
    await onPage(page, 1)
    await page.locator('[data-page="26"] img').waitFor({ state: 'attached' })

    await page.click('#reader-beside-ar')
    await onPage(page, 1, 'ar')
    await page.click('#reader-sheet-en')
    const start = await layout(page)
    for (const [keys, number] of [
      [['ArrowRight', 'ArrowRight', 'PageDown'], 4],
      [['ArrowLeft', 'PageUp'], 2],
      [['End', 'ArrowRight'], 26],
      [['Home', 'Shift+ArrowRight'], 1],
    ]) {
      for (const key of keys) await page.keyboard.press(key)
      await onPage(page, number)
      assert.equal([await focused(page), await layout(page)], ['reader-sheet-en', start], keys.join())
    }
    await page.dblclick('#reader-next')
    await onPage(page, 3)
    await page.fill('#reader-page', '1')
    for (const key of ['End', '2', 'Enter']) await page.keyboard.press(key)
    await onPage(page, 12)
    await page.click('[data-page="11"]')
    await onPage(page, 11)
    await page.keyboard.press('ArrowUp')
    await onPage(page, 10)
    assert.is(await focused(page), '10')
    assert.is(await page.inputValue('#reader-page'), '10')
    assert.is(await page.locator('[data-page][tabindex="0"]').count(), 1)

    const comment = '#reader-pane-en .comment-button'
    await page.click(comment)
    await page.fill('dialog:modal textarea', 'This figure is from')
    for (const key of ['Home', 'ArrowRight', 'Escape']) await page.keyboard.press(key)
    await page.click('#reader-next')
    await onPage(page, 11)
    await page.click(comment)
    assert.is(await page.inputValue('dialog:modal textarea'), '')
    await page.keyboard.press('Escape')
    await page.click('#reader-previous')
    await onPage(page, 10)
    await page.click(comment)
    await page.locator('dialog:modal textarea').waitFor()
    await redraw(page)
    assert.is(await page.inputValue('dialog:modal textarea'), 'This figure is from')
    await page.click('dialog:modal [data-qc="send-comment"]')
    await page.locator('[data-page="10"] [data-qc="open-comments"]').waitFor()
    assert.is(await page.getByRole('link', { name: 'Page 10, 1 open comment', exact: true }).count(), 1)
    await assertAccessible(page)
    await page.click('#reader-pane-en [data-qc="resolve-comment"]')
    await page.locator('[data-qc="open-comments"]').waitFor({ state: 'detached' })

    await page.focus('[data-page="10"]')
    await redraw(page)
    await page.locator('[data-page="1"]').waitFor({ state: 'attached' })
    assert.is(await focused(page), '10')
    await page.reload()
    await onPage(page, 10)
    await page.goto('/admin')
    await page.goBack()
    await onPage(page, 10)

    ok(await reviewer.post('/admin/profile', { name: reviewer.admin.name, lang: 'ar', timeZone: 'UTC' }))
    await page.setViewportSize({ width: 390, height: 800 })
    await page.reload()
    await page.focus('#reader-sheet-en')
    await page.keyboard.press('ArrowLeft')
    await onPage(page, 11)
    await assertAccessible(page)

    const plain = await pageAs(world, editor, `${file.url}/review`, { javaScriptEnabled: false })
    await plain.fill('#reader-page', '20')
    await plain.keyboard.press('Enter')
    await onPage(plain, 20)
    await plain.click('#reader-next')
    await onPage(plain, 21)
  }))

test.run()
