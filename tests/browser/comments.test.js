import * as assert from 'uvu/assert'
import { assertAccessible } from '../support/browser.js'
import { editorSuite } from '../support/editor-page.js'
import { ok } from '../support/given.js'

const test = editorSuite('comments in a browser')

const title = 'langs.en.title'
const typed = 'A title that is not saved yet'

async function commentedDraft({ given, reviewer }) {
  const file = await given.completeDraft()
  ok(await reviewer.post(`${file.url}/comments`, { field: title, body: 'Too vague.' }))
  return file
}

test('the editor replies, resolves and comments beside unsaved typing, and loses none of it', async (world) => {
  const file = await commentedDraft(world)
  const page = await world.open(world.editor, `${file.url}?tab=en`)
  await page.input(title).fill(typed)
  await page.qc('reply-to-comment').click()
  await page.input('body').fill('Is this better?')
  await assertAccessible(page)
  await page.keyboard.press('Escape')

  // Unsent text comes back to its own form, and to no other.
  await page.locator('#panel-en [data-qc="comment-on-field"]').click()
  await page.input('field').selectOption({ label: 'Learning point 2 (English)' })
  assert.is(await page.input('body').inputValue(), '')
  await page.qc('send-comment').click()
  await page.shows('comment-modal', 'Write the comment first.')
  await page.input('body').fill('I will rewrite this.')
  await page.qc('send-comment').dblclick()
  await page.shows('tab-comments-en', '2')
  await page.qc('reply-to-comment').first().press('Enter')
  await page.qc('kept-text').waitFor()
  await page.qc('send-comment').press('Enter')
  await page.shows('comment-thread', 'Is this better?')
  await page.hasFocusOn('[data-qc="reply-to-comment"]')

  await page.qc('resolve-comment').first().press('Enter')
  await page.shows('tab-comments-en', '1')
  await page.hasFocusOn('[data-qc="reopen-comment"]')
  await page.click('#point-1-en-up')
  await page.locator('.field:has([name="learningPoints.0.en"])', { hasText: 'I will rewrite' }).waitFor()
  await assertAccessible(page)
  assert.is((await world.given.reloaded(file)).revision, file.revision)
  await page.save()
  assert.is((await world.given.reloaded(file)).langs.en.title, typed)
  assert.is(ok(await world.editor.get(`${file.url}/comments`)).total, 3)
})

test('without JavaScript a reply opens in a new tab, so the form keeps its typing', async (world) => {
  const file = await commentedDraft(world)
  const page = await world.open(world.editor, file.url, { javaScriptEnabled: false })
  await page.input(title).fill(typed)
  const [tab] = await Promise.all([page.context().waitForEvent('page'), page.qc('reply-to-comment').click()])
  await tab.getByLabel('Your reply').fill('Done.')
  await tab.getByRole('button', { name: 'Resolve' }).click()
  await tab.getByRole('button', { name: 'Reopen' }).waitFor()
  assert.is(await tab.locator('[data-qc="comment-body"]').last().textContent(), 'Done.')
  assert.is(await page.input(title).inputValue(), typed)
})

test.run()
