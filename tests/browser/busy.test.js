import * as assert from 'uvu/assert'
import { assertAccessible, browserSuite } from '../support/browser.js'
import { qc } from '../support/changing-buttons.js'
import { holdNext } from '../support/editor-page.js'
import { handOn } from '../support/gestures.js'
import { rejectComment } from '../support/given.js'
import { pageAs, withBrowserWorld } from '../support/signed-in-page.js'
import { setLanguage } from '../support/workflow.js'

const tests = browserSuite('a slow network')
const test = (title, work) => tests(title, () => withBrowserWorld(work))

const sign = `${qc('busy')}[role="status"]`
const isIdle = (page) => page.waitForSelector('body:not(:has([aria-busy], [data-busy], #busy:not(:empty)))')
const isSave = (request) => /intent=save/.test(request.postData() ?? '')

for (const [lang, text] of [
  ['en', 'Saving…'],
  ['ar', 'جارٍ الحفظ…'],
  ['fr', 'Enregistrement…'],
]) {
  test(`a save says that it is under way, in ${lang}`, async (world) => {
    await setLanguage(world, world.editor, lang)
    const page = await pageAs(world, world.editor, (await world.given.draft()).url)
    // Screen readers announce a change in a live region that was there already.
    assert.is(await page.locator(`${sign}:empty`).count(), 1)
    const gate = await holdNext(page, isSave)
    await page.fill('[name="readingTimeMinutes"]', '9')
    await page.click(qc('save'))
    assert.is(await page.textContent(`${sign}:not(:empty):visible`), text)
    assert.is(await page.getAttribute('#editor-form', 'aria-busy'), 'true')
    if (lang === 'ar') await assertAccessible(page)
    gate.release()
    await isIdle(page)
  })
}

test('a save that waits behind a check of the typing says so at once', async (world) => {
  const page = await pageAs(world, world.editor, (await world.given.draft()).url)
  const gate = await holdNext(page, (request) => /intent=check/.test(request.postData() ?? ''))
  await page.fill('[name="readingTimeMinutes"]', '9')
  await gate.reached
  await page.keyboard.press('Control+s')
  assert.is(await page.textContent(`${sign}:not(:empty)`), 'Saving…')
  gate.release()
  await isIdle(page)
  assert.not(await page.isVisible(qc('unsaved')))
})

test('a modal announces its own request, and an impatient click sends no second one', async (world) => {
  const page = await pageAs(world, world.reviewer, `${(await world.given.fileUnderReview()).url}/review`)
  const hand = await handOn(page)
  const gate = await holdNext(page, (request) => request.url().includes('/reject'))
  await page.click(qc('action-reject'))
  await page.fill('[name="comment"]', rejectComment)
  const point = await hand.centreOf(qc('confirm-reject'))
  await hand.click(point)
  assert.is(await page.textContent(`dialog:modal ${sign}:not(:empty)`), 'Working on it…')
  await hand.click(point)
  gate.release()
  await page.waitForSelector(qc('reject-banner'))
  await isIdle(page)
  assert.is(hand.changes.length, 1)
})

test('a form that loads a new page says so too, and is sent once', async (world) => {
  const page = await pageAs(world, world.superAdmin, `/admin/accounts/${world.editor.admin.id}`)
  const hand = await handOn(page)
  const gate = await holdNext(page, () => true)
  const point = await hand.centreOf(qc('account-send-link'))
  // Playwright cannot read a page that is being left, so the page reports by itself.
  await page.$eval(sign, (region) =>
    new MutationObserver(() => console.log(region.textContent)).observe(region, { childList: true }),
  )
  const [said] = await Promise.all([page.waitForEvent('console'), hand.click(point)])
  assert.is(said.text(), 'Working on it…')
  await hand.click(point)
  gate.release()
  await page.waitForSelector(qc('toast'))
  assert.is(hand.changes.length, 1)
})

test('after a request that is stopped or fails, the button works again', async (world) => {
  const allow = [/ERR_FAILED|Failed to fetch/]
  const page = await pageAs(world, world.superAdmin, `/admin/accounts/${world.editor.admin.id}`, { allow })
  const hand = await handOn(page)
  await page.route('**/send-link', () => {}, { times: 1 })
  const point = await hand.centreOf(qc('account-send-link'))
  await Promise.all([page.waitForRequest('**/send-link'), hand.click(point)])
  await (await page.context().newCDPSession(page)).send('Page.stopLoading')
  await isIdle(page)
  await hand.click(point)
  await page.waitForSelector(qc('toast'))

  await page.goto((await world.given.completeDraft()).url)
  await page.route('**/submit-for-review', (route) => route.abort(), { times: 1 })
  await page.press(qc('action-submit-for-review'), 'Enter')
  await page.waitForSelector('[data-alert="offline"]')
  await isIdle(page)
  await page.press(qc('action-submit-for-review'), 'Enter')
  await page.waitForSelector(qc('action-withdraw'))
})

tests.run()
