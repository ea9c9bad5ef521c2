import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { assertAccessible, browserSuite, openPage } from '../../support/browser.js'
import { content, ok, rejectComment } from '../../support/given.js'
import { pageAs, withBrowserWorld } from '../../support/signed-in-page.js'
import { retitle, setLanguage } from '../../support/workflow.js'

const tests = browserSuite('the workflow in a browser')
const test = (title, work) => tests(title, () => withBrowserWorld(work))

const qc = (hook) => `[data-qc="${hook}"]`
const hasStatus = (page, status) =>
  page.waitForSelector(`#status-bar[data-status="${status}"]`, { state: 'attached' })

test('archive through the modal, see the 410, restore, and publish again with the first date', async (world) => {
  const file = await world.given.publishedFile()
  await world.advance(day)
  const page = await pageAs(world, world.editor, file.url)
  await page.click(qc('action-archive'))
  for (const name of ['acknowledgeRemoval', 'acknowledgeRestoreWindow']) {
    assert.ok(await page.isDisabled(qc('confirm-archive')))
    await page.check(`[name="${name}"]`)
  }
  await page.click(qc('confirm-archive'))
  await hasStatus(page, 'archived')
  await page.waitForSelector('[name="readingTimeMinutes"]:disabled')

  const visitor = await openPage({ baseURL: world.url })
  assert.is((await visitor.goto(file.publicUrl)).status(), 410)

  await page.click(qc('action-restore'))
  await page.click(qc('action-submit-for-review'))
  await hasStatus(page, 'ready-for-review')
  const review = await pageAs(world, world.reviewer, file.url)
  await review.click(qc('action-approve'))
  await hasStatus(review, 'published')
  assert.is((await visitor.goto(file.publicUrl)).status(), 200)
  assert.is((await world.given.reloaded(file)).publishedAt, file.publishedAt)
})

test('the modal keeps focus from the page behind it, and Escape gives it back', async (world) => {
  const page = await pageAs(world, world.editor, (await world.given.draft()).url)
  await page.press(qc('action-archive'), 'Enter')
  const stops = new Set()
  for (const key of [...Array(8).fill('Tab'), ...Array(8).fill('Shift+Tab')]) {
    await page.keyboard.press(key)
    stops.add(
      await page.evaluate(
        () => document.activeElement.closest('dialog')?.id ?? document.activeElement.tagName,
      ),
    )
  }
  // Between the last control and the first, focus visits the browser's own toolbar.
  stops.delete('BODY')
  assert.equal([...stops], ['archive-dialog'])
  await page.keyboard.press('Escape')
  assert.not(await page.isVisible(qc('archive-modal')))
  assert.is(await page.evaluate(() => document.activeElement.id), 'action-archive')
})

test('the review screen picks the file up, counts the comment and keeps it through a refusal', async (world) => {
  const file = await world.given.submittedFile()
  const page = await pageAs(world, world.reviewer, `${file.url}/review`)
  await page.click(qc('action-reject'))
  await page.keyboard.type('Too short')
  assert.is(await page.textContent(qc('counter-comment')), '9 / 2000')
  await page.click(qc('confirm-reject'))
  await page.waitForSelector(`dialog:modal ${qc('error-summary')}`)
  assert.is(await page.inputValue('[name="comment"]'), 'Too short')
  await page.fill('[name="comment"]', rejectComment)
  await page.click(qc('confirm-reject'))
  assert.match(await page.textContent(qc('reject-banner')), rejectComment)
  assert.is(await page.evaluate(() => document.activeElement.id), 'status-bar-card')
})

test('a refused Approve brings in what changed, on either screen', async (world) => {
  for (const path of ['/review', '?tab=en']) {
    const file = await world.given.fileUnderReview()
    const page = await pageAs(world, world.reviewer, file.url + path)
    const { revision } = await retitle(world.lead, file, 'Closing your first round')
    await page.click(qc('action-approve'))
    await page.waitForSelector(`#status-bar[data-revision="${revision}"]`, { state: 'attached' })
    assert.match(await page.textContent('#alerts'), 'changed since you loaded it')
    assert.match(await page.innerHTML('#review, #editor'), 'Closing your first round')
    await page.click(qc('action-approve'))
    await hasStatus(page, 'published')
  }
})

test('Undo on a live file asks first, and leaves unsaved typing alone', async (world) => {
  const draft = await world.given.completeDraft()
  await retitle(world.editor, draft, 'Closing your first round')
  const page = await pageAs(world, world.editor, (await world.given.approved(draft)).url)
  await page.fill('[name="readingTimeMinutes"]', '45')
  await page.click('#tab-history')
  await page.click(`[data-field="langs.en.title"] ${qc('undo')} >> nth=0`)
  await page.click('#confirm-yes')
  await hasStatus(page, 'needs-updates')
  await page.waitForSelector(`${qc('history-entry')}:first-child:has-text("took it offline")`)
  assert.is(await page.inputValue('[name="langs.en.title"]'), content.langs.en.title)
  assert.is(await page.inputValue('[name="readingTimeMinutes"]'), '45')
})

test('the list follows the typing, and its address survives a reload', async (world) => {
  await world.given.draft({ langs: { en: { title: 'Pricing a product' } } })
  await world.given.draft({ category: 'legal' })
  const page = await pageAs(world, world.editor, '/admin/founder-files')
  await page.keyboard.press('/')
  await page.keyboard.type('pricing')
  await page.waitForURL(/\?q=pricing$/)
  await page.waitForSelector('#file-count:text-is("1 file")')
  await page.selectOption('[name="category"]', 'legal')
  await page.waitForURL(/\?q=pricing&category=legal$/)
  await page.reload()
  assert.match(await page.textContent('#file-list'), 'No file matches')
})

test('without JavaScript: pick up, reject and archive', async (world) => {
  const file = await world.given.submittedFile()
  const page = await pageAs(world, world.reviewer, file.url, { javaScriptEnabled: false })
  await page.click(qc('action-pickup'))
  await page.click(qc('action-reject'))
  await page.fill('[name="comment"]', rejectComment)
  await page.click(qc('confirm-reject'))
  await page.click(qc('action-archive'))
  await page.check('[name="acknowledgeRemoval"]')
  await page.check('[name="acknowledgeRestoreWindow"]')
  await page.click(qc('confirm-archive'))
  await hasStatus(page, 'archived')
})

for (const [lang, width] of [
  ['en', 1280],
  ['ar', 390],
]) {
  test(`the screens and dialogs pass axe in ${lang} at ${width} px`, async (world) => {
    const { given, editor, reviewer } = world
    const [file, draft] = [await given.publishedFile(), await given.draft()]
    ok(await editor.patch(file.url, { isGated: false, langs: { en: { title: 'Closing your first round' } } }))
    for (const action of ['submit-for-review', 'pickup', 'reject', 'submit-for-review', 'pickup']) {
      ok(await reviewer.post(`${file.url}/${action}`, { comment: rejectComment }))
    }
    await setLanguage(world, reviewer, lang)
    const page = await pageAs(world, reviewer, '/admin/founder-files', { viewport: { width, height: 900 } })
    await assertAccessible(page)
    for (const [path, button] of [
      [`${file.url}/history`],
      [`${file.url}/review`, 'action-reject'],
      [`${draft.url}/review`, 'action-archive'],
      [`${draft.url}/archive`],
    ]) {
      await page.goto(path)
      await assertAccessible(page)
      if (!button) continue
      await page.click(qc(button))
      await assertAccessible(page)
    }
  })
}

tests.run()
