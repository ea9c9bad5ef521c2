import * as assert from 'uvu/assert'
import { formOf, press, textOf } from '../../support/editor-form.js'
import { content, ok } from '../../support/given.js'
import { storeOlderTexts } from '../../support/older-texts.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('What a save removed')
const { subtitle } = content.langs.en
const typed = { 'langs.en.subtitle': `<b>${subtitle}</b>` }
const noticeIn = (answer) => answer.all('[data-removed][data-sticky]').map(textOf).join()

test('a create names the field and the pieces, in the admin’s language', async ({ editor, db }) => {
  const notices = {
    en: 'Only plain text is kept. Removed from Subtitle (English): <b> </b>.',
    ar: 'يُحفظ النص العادي فقط. حُذف من العنوان الفرعي (الإنجليزية): <b> </b>.',
    fr: 'Seul le texte brut est conservé. Retiré du champ Sous-titre (anglais) : <b> </b>.',
  }
  for (const [Lang, notice] of Object.entries(notices)) {
    await db.updateTable('AdminUser').set({ Lang }).where('Id', '=', editor.admin.id).execute()
    const answer = await press(editor, await editor.page('/admin/founder-files/new?tab=en'), 'save', typed)
    assert.equal([answer.status, noticeIn(answer)], [201, notice])
  }
})

test('a save says it even if nothing else changed, and keeps a long list short', async ({
  editor,
  given,
}) => {
  const page = await editor.page(`${(await given.draft(content)).url}?tab=en`)
  assert.is(noticeIn(await press(editor, page, 'save')), '')
  const pasted = `<p style="margin: 0; font-family: Calibri"><b><i>${subtitle}</i></b></p>`
  assert.match(
    noticeIn(await press(editor, page, 'save', { 'langs.en.subtitle': pasted })),
    ': <p style="margin: 0; font-f… <b> <i> </i> and 2 more.',
  )
})

test('with no script it is said too, and before any step of the workflow', async ({ editor, given }) => {
  for (const intent of ['save', 'act:submit-for-review']) {
    const file = await given.completeDraft()
    const changed = { 'langs.en.subtitle': `<b>${subtitle}</b>!`, intent }
    const form = formOf(await editor.page(`${file.url}?tab=en`), changed)
    assert.match(noticeIn(await editor.request('POST', file.url, { as: 'page', form })), '<b> </b>')
    const saved = ok(await editor.get(file.url))
    assert.equal([saved.status, saved.langs.en.subtitle], ['draft', `${subtitle}!`])
  }
})

test('a stored text that cleaning would alter is neither typing nor a removal', async (world) => {
  const file = await storeOlderTexts(world, await world.given.publishedFile())
  const page = await world.editor.page(`${file.url}?tab=en`)
  assert.not((await press(world.editor, page, 'check')).find('#save-bar').hasAttribute('data-edited'))
  const answer = await press(world.editor, page, 'save')
  assert.equal([answer.all('dialog[open]').length, noticeIn(answer)], [0, ''])
  assert.equal(await world.given.reloaded(file), file)
})

test.run()
