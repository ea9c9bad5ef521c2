import * as assert from 'uvu/assert'
import { editorSuite, holdNext } from '../../support/editor-page.js'
import { content, ok } from '../../support/given.js'
import { password } from '../../support/world.js'

const test = editorSuite('Typing is never lost')
const title = 'langs.en.title'
const typed = 'A title typed with care'
const isSave = (request) => /intent=save/.test(request.postData() ?? '')

async function typing({ open, editor }, file, options) {
  const page = await open(editor, `${file.url}?tab=en`, options)
  await page.input(title).fill(typed)
  return page
}

test('it survives switching tabs, and one save stores them all', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file)
  await page.qc('tab-en').press('ArrowRight')
  await page.shows('source-langs.ar.title', typed)
  await page.input('langs.ar.title').fill('ما هو SAFE للمؤسسين؟')
  await page.qc('tab-history').click()
  await page.locator('#panel-record #history').waitFor()
  await page.qc('tab-en').click()
  assert.is(await page.input(title).inputValue(), typed)
  await page.save()
  const { langs } = await world.given.reloaded(file)
  assert.equal([langs.en.title, langs.ar.title], [typed, 'ما هو SAFE للمؤسسين؟'])
})

test('a save keeps the focus, the scroll, and what is typed while it is under way', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file)
  const point = page.input('learningPoints.2.en')
  await point.fill('Read a term sheet')
  const scroll = await page.evaluate(() => scrollY)
  const save = await holdNext(page, isSave)
  await page.keyboard.press('Control+s')
  await save.reached
  await page.keyboard.type(' twice')
  save.release()
  await page.shows('toast', 'Saved.')
  await page.keyboard.type(' over')
  assert.equal(
    [await point.inputValue(), await page.evaluate(() => scrollY)],
    ['Read a term sheet twice over', scroll],
  )
  await page.save()
  assert.is((await world.given.reloaded(file)).learningPoints[2].en, 'Read a term sheet twice over')
})

test('leaving warns, a reload brings it back, and Discard drops it', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file)
  ok(await world.otherEditor.patch(file.url, { readingTimeMinutes: 30 }))
  const warnings = []
  page.on('dialog', (dialog) => warnings.push(dialog.type()) && dialog.accept())
  await page.input(title).click()
  await page.reload()
  await page.qc('recovered').waitFor()
  assert.equal(
    [await page.input(title).inputValue(), await page.input('readingTimeMinutes').inputValue()],
    [typed, '30'],
  )

  await page.locator('#discard').click()
  await page.locator('#confirm-yes').click()
  await page.qc('unsaved').waitFor({ state: 'hidden' })
  assert.is(await page.input(title).inputValue(), content.langs.en.title)
  await page.reload()
  assert.equal([warnings, await page.evaluate(() => sessionStorage.length)], [['beforeunload'], 0])
})

test('after signing out in another tab, Save leads to a proper sign-in and back to the text', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file)
  const other = await page.context().newPage()
  await other.goto('/admin')
  await other.locator('[data-qc="sign-out"]').click()
  await other.waitForURL('**/admin/login*')

  await page.qc('save').click()
  await page.waitForURL('**/admin/login?next=*')
  await page.input('email').fill(world.editor.admin.email)
  await page.input('password').fill(password)
  await page.keyboard.press('Enter')
  await page.qc('recovered').waitFor()
  await page.save()
  assert.is((await world.given.reloaded(file)).langs.en.title, typed)
})

test('a lost connection and a proxy’s error page each leave it in place', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file, { allow: [/ERR_FAILED|Failed to fetch/] })
  const failures = [
    (route) => route.abort(),
    (route) => route.fulfill({ status: 503, contentType: 'text/html', body: '<h1>Down</h1>' }),
  ]
  for (const fail of failures) {
    await page.route(`**${file.url}`, fail)
    await page.qc('save').click()
    await page.locator('#alerts', { hasText: 'What you typed is still here' }).getByRole('button').click()
    await page.unroute(`**${file.url}`)
  }
  await page.save()
  assert.is((await world.given.reloaded(file)).langs.en.title, typed)
})

test('a conflict shows both values, and saves the one that is chosen', async (world) => {
  const file = await world.given.draft(content)
  const page = await typing(world, file)
  ok(
    await world.otherEditor.patch(file.url, {
      category: 'legal',
      langs: { en: { title: 'Their better title' } },
    }),
  )
  await page.qc('save').click()
  await page.hasFocusOn('[data-qc="conflict"]')
  assert.equal(
    [await page.qc('conflict-theirs').textContent(), await page.input(title).inputValue()],
    ['Their better title', typed],
  )
  await page.getByLabel('Keep mine').check()
  await page.getByRole('button', { name: 'Save with these choices' }).click()
  await page.shows('toast', 'Saved.')
  const saved = await world.given.reloaded(file)
  assert.equal([saved.langs.en.title, saved.category], [typed, 'legal'])
})

test('an open screen hears of another’s change, and shows it only when asked', async (world) => {
  const file = await world.given.submittedFile()
  const page = await typing(world, file)
  ok(await world.otherEditor.patch(file.url, { readingTimeMinutes: 30 }))
  await page.locator('#presence').dispatchEvent('every')
  await page.shows('toast', 'Second Editor')
  assert.is(await page.input('readingTimeMinutes').inputValue(), '12')
  await page.qc('show-newer').click()
  await page.shows('status-badge', 'Draft')
  assert.equal(
    [await page.input(title).inputValue(), await page.input('readingTimeMinutes').inputValue()],
    [typed, '30'],
  )
  await page.qc('show-newer').waitFor({ state: 'detached' })
})

test('Submit saves it first, and Withdraw leaves it on the form', async (world) => {
  const file = await world.given.completeDraft()
  const page = await typing(world, file)
  await page.qc('action-submit-for-review').click()
  await page.qc('lock-langs.en.pdfUrl').waitFor()
  const submitted = await world.given.reloaded(file)
  assert.equal([submitted.status, submitted.langs.en.title], ['ready-for-review', typed])

  await page.input(title).fill('One more thought')
  await page.qc('action-withdraw').click()
  await page.qc('lock-langs.en.pdfUrl').waitFor({ state: 'detached' })
  assert.is(await page.input(title).inputValue(), 'One more thought')
})

test('moving between tabs does not let a reviewer approve what they have not seen', async ({
  open,
  reviewer,
  lead,
  given,
}) => {
  const file = await given.fileUnderReview()
  const page = await open(reviewer, file.url)
  ok(await lead.patch(file.url, { langs: { en: { title: 'Changed behind their back' } } }))
  await Promise.all([page.waitForResponse('**/tabs/en*'), page.qc('tab-en').click()])
  await page.qc('action-approve').click()
  await page.locator('h1', { hasText: 'Changed behind their back' }).waitFor()
  assert.match(await page.locator('#alerts').textContent(), 'has changed since you loaded it')
  assert.is((await given.reloaded(file)).status, 'under-review')
})

test.run()
