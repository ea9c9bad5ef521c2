import * as assert from 'uvu/assert'
import { editorSuite, holdNext } from '../../support/editor-page.js'
import { content } from '../../support/given.js'

const test = editorSuite('The fields of the edit screen')

test('counters, the slug and the warnings follow the typing', async ({ open, editor }) => {
  const page = await open(editor, '/admin/founder-files/new?tab=en')
  const counter = page.qc('counter-langs.en.title')
  for (const [text, count, state] of [
    ['Nine long', '9 / 80', 'short'],
    ['x'.repeat(81), '81 / 80', 'long'],
    ['  Cafe\u0301 basics ', '11 / 80', 'fits'],
  ]) {
    await page.input('langs.en.title').fill(text)
    assert.equal([await counter.textContent(), await counter.getAttribute('data-state')], [count, state])
  }
  assert.equal(await page.qc('slug-preview').allTextContents(), ['cafe-basics', 'cafe-basics'])
  await page.input('langs.en.subtitle').fill('<script>x</script><b>a < b</b>')
  assert.is(await page.qc('counter-langs.en.subtitle').textContent(), '5 / 160')
  await page.qc('readiness').locator('[data-field="langs.en.title"]').waitFor({ state: 'detached' })

  await page.qc('readiness').locator('[data-field="langs.ar.title"]').click()
  await page.hasFocusOn('[name="langs.ar.title"]')
  await page.keyboard.insertText('Still English')
  assert.ok(await page.qc('no-arabic-langs.ar.title').isVisible())
  await page.keyboard.insertText(' وعربي')
  assert.not(await page.qc('no-arabic-langs.ar.title').isVisible())

  await page.qc('tab-metadata').click()
  for (const [minutes, invalid] of [
    ['0', 'true'],
    ['121', 'true'],
    ['١٢٠', null],
  ]) {
    await page.input('readingTimeMinutes').fill(minutes)
    assert.is(await page.input('readingTimeMinutes').getAttribute('aria-invalid'), invalid)
  }
})

test('topics are found in any language, taken with Enter, and stop at eight', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.draft({
    topics: ['sales', 'product', 'marketing', 'finance', 'equity', 'expansion', 'compliance'],
  })
  const page = await open(editor, file.url)
  await page.keyboard.press('/')
  await page.keyboard.insertText('المبكره')
  assert.equal(await page.locator('.topic:visible').allTextContents(), ['Early stage'])
  await page.keyboard.press('Enter')
  assert.is(await page.qc('counter-topics').textContent(), '8 / 8')
  assert.ok(await page.locator('#topic-fundraising').isDisabled())
  await page.save()
  assert.equal((await given.reloaded(file)).topics, [...file.topics, 'early-stage'])
})

test('learning points are added, moved and removed by keyboard, and the focus follows', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.draft(content)
  const page = await open(editor, `${file.url}?tab=en`)
  await page.getByRole('button', { name: 'Add a learning point' }).press('Enter')
  await page.hasFocusOn('[name="learningPoints.3.en"]')
  await page.keyboard.insertText('When to walk away')
  await page.keyboard.press('Tab')
  for (const place of [2, 1]) {
    await page.keyboard.press('Enter')
    await page.hasFocusOn(`#point-${place}-en-up`)
  }
  const removal = await holdNext(page, (request) => request.postData().includes('intent=remove'))
  await page.getByRole('button', { name: 'Remove point 1' }).press('Enter')
  await page.keyboard.press('Enter')
  removal.release()
  await page.hasFocusOn('[name="learningPoints.0.en"]')
  await page.save()
  const [, second, third] = file.learningPoints
  const [added, ...rest] = (await given.reloaded(file)).learningPoints
  assert.equal([added.en, added.ar, rest], ['When to walk away', null, [second, third]])
})

test('a live file’s locked inputs open after a save that the editor confirms', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.publishedFile()
  const page = await open(editor, file.url)
  for (const name of ['slug', 'category']) {
    assert.ok((await page.input(name).isDisabled()) && (await page.qc(`lock-${name}`).isVisible()), name)
  }
  await page.input('isGated').uncheck()
  await page.qc('save').click()
  await page.qc('offline-confirmation').waitFor()
  await page.keyboard.press('Escape')
  await page.hasFocusOn('#save')
  assert.is((await given.reloaded(file)).status, 'published')

  await page.qc('save').click()
  await page.getByRole('button', { name: 'Save and take offline' }).click()
  await page.shows('status-badge', 'Needs updates')
  assert.equal(
    [await page.input('category').isEnabled(), await page.input('slug').isEnabled()],
    [true, false],
  )
  assert.is((await given.reloaded(file)).isGated, false)
})

test('a refusal takes the focus each time, and its links open the field’s tab', async ({
  open,
  editor,
  given,
}) => {
  const page = await open(editor, `${(await given.draft()).url}?tab=fr`)
  await page.input('langs.fr.title').fill('Court')
  for (const tab of ['sponsor', 'history']) {
    await page.qc(`tab-${tab}`).click()
    await page.keyboard.press('Control+s')
    await page.hasFocusOn('[data-qc="error-summary"]')
    await page.qc('error-summary').getByRole('link').click()
    await page.hasFocusOn('[name="langs.fr.title"][aria-invalid]')
  }
  assert.is(await page.qc('tab-errors-fr').textContent(), '1')
})

test('without a script the whole form is one page, which saves', async ({ open, editor, given }) => {
  const file = await given.draft(content)
  const page = await open(editor, file.url, { javaScriptEnabled: false })
  await page.input('langs.fr.title').fill('Sans aucun script')
  await page.locator('#point-0-fr-down').click()
  await page.qc('unsaved').waitFor()
  await page.input('langs.en.title').press('Enter')
  await page.shows('toast', 'Saved.')
  const { langs, learningPoints } = await given.reloaded(file)
  assert.equal([langs.fr.title, learningPoints[1]], ['Sans aucun script', file.learningPoints[0]])
})

test('without a script Submit saves the typing first, and Enter only saves', async ({
  open,
  editor,
  given,
}) => {
  const file = await given.completeDraft()
  const page = await open(editor, file.url, { javaScriptEnabled: false })
  await page.input('langs.en.title').press('Enter')
  await page.shows('toast', 'Saved.')
  assert.is((await given.reloaded(file)).status, 'draft')
  await page.input('langs.fr.title').fill('Tapé juste avant')
  await page.qc('action-submit-for-review').click()
  await page.shows('status-badge', 'Ready for review')
  assert.is((await given.reloaded(file)).langs.fr.title, 'Tapé juste avant')
})

test('on a phone the selected tab is in view, in either direction', async ({ open, editor, given, db }) => {
  const file = await given.completeDraft()
  for (const lang of ['en', 'ar']) {
    await db.updateTable('AdminUser').set({ Lang: lang }).execute()
    const page = await open(editor, `${file.url}?tab=history`, { viewport: { width: 390, height: 800 } })
    const { x, width } = await page.qc('tab-history').boundingBox()
    assert.ok(x >= 0 && x + width <= 390, `${lang}: the tab starts at ${x}`)
  }
})

test.run()
