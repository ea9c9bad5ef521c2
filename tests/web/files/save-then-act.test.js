import * as assert from 'uvu/assert'
import { formOf } from '../../support/editor-form.js'
import { retitle } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the status bar with no script')
const typed = { 'langs.fr.title': 'Tapé juste avant' }

function click(client, page, action, typing) {
  const button = page.qc(`action-${action}`)
  const url = page.find(`#${button.getAttribute('form')}`).getAttribute('action')
  const form = formOf(page, { ...typing, [button.name]: button.value })
  return client.request('POST', url, { as: 'page', form })
}

async function stateOf(given, file) {
  const { status, langs } = await given.reloaded(file)
  return [status, langs.fr.title]
}

test('typing that breaks a rule stays on the form, and nothing is submitted', async ({ given, editor }) => {
  const file = await given.completeDraft()
  const answer = await click(editor, await editor.page(file.url), 'submit-for-review', {
    'langs.fr.title': 'Court',
  })
  assert.equal([answer.status, answer.input('langs.fr.title').value], [422, 'Court'])
  assert.equal(await stateOf(given, file), ['draft', file.langs.fr.title])
})

test('typing is kept when the gate refuses', async ({ given, editor }) => {
  const file = await given.draft()
  assert.is((await click(editor, await editor.page(file.url), 'submit-for-review', typed)).status, 422)
  assert.equal(await stateOf(given, file), ['draft', 'Tapé juste avant'])
})

test('Approve never covers a change that the reviewer has not seen', async ({ given, reviewer, lead }) => {
  const file = await given.fileUnderReview()
  const page = await reviewer.page(file.url)
  await retitle(lead, file, 'Changed meanwhile')
  assert.is((await click(reviewer, page, 'approve')).status, 409)
  await click(reviewer, page, 'approve', typed)
  assert.equal(await stateOf(given, file), ['under-review', 'Tapé juste avant'])
  await click(reviewer, await reviewer.page(file.url), 'approve')
  assert.equal(await stateOf(given, file), ['published', 'Tapé juste avant'])
})

test('Archive saves on the way to its page, but leaves a live file as it is', async ({ given, editor }) => {
  const [draft, live] = [await given.draft(), await given.publishedFile()]
  assert.is(
    (await click(editor, await editor.page(draft.url), 'archive', typed)).location,
    `${draft.url}/archive`,
  )
  assert.equal(await stateOf(given, draft), ['draft', 'Tapé juste avant'])
  const warned = await click(editor, await editor.page(live.url), 'archive', typed)
  assert.is(warned.find('[data-qc="archive-leaves-typing"] a').getAttribute('href'), `${live.url}/archive`)
  assert.is(warned.input('langs.fr.title').value, 'Tapé juste avant')
  assert.equal(await stateOf(given, live), ['published', live.langs.fr.title])
})

test.run()
