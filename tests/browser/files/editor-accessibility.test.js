import { assertAccessible } from '../../support/browser.js'
import { editorSuite } from '../../support/editor-page.js'
import { ok } from '../../support/given.js'

const test = editorSuite('The edit screen meets WCAG 2.2 AA')

for (const [lang, width] of [
  ['en', 1280],
  ['ar', 390],
]) {
  test(`in ${lang} at ${width} px, with its errors, conflicts and dialogs`, async ({
    open,
    editor,
    lead,
    given,
    db,
  }) => {
    const draft = await given.completeDraft({ sponsorId: (await given.sponsor()).id })
    ok(await editor.patch(draft.url, { langs: { en: { title: 'Raising a seed round' } } }))
    const file = await given.approved(draft)
    await db.updateTable('AdminUser').set({ Lang: lang }).execute()
    ok(await lead.post(`${file.url}/presence`))

    // Tall, so that the sticky bars cover none of the controls whose size axe measures.
    const page = await open(editor, '/admin/founder-files/new', { viewport: { width, height: 4000 } })
    await assertAccessible(page)
    await page.goto(file.url)
    await page.qc('presence').waitFor()
    for (const tab of ['metadata', 'ar', 'sponsor', 'en']) {
      await page.qc(`tab-${tab}`).click()
      await assertAccessible(page)
    }

    const after = async (title, hook) => {
      await page.input('langs.en.title').fill(title)
      await page.qc('save').click()
      await page.qc(hook).waitFor()
      await assertAccessible(page)
      await page.keyboard.press('Escape')
    }
    await after('Short', 'error-summary')
    await after('My better title', 'offline-confirmation')
    ok(await lead.patch(file.url, { langs: { en: { title: 'Their better title' } } }))
    await after('My better title', 'conflict')
    await page.locator('#discard').click()
    await page.getByRole('dialog').waitFor()
    await assertAccessible(page)
  })
}

test.run()
