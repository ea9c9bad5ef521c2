import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { formOf, press, textOf } from '../../support/editor-form.js'
import { ok } from '../../support/given.js'
import { makeImage } from '../../support/uploads.js'
import { historyEntry, press as pressAlone, retitle } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('slips on the edit screen')
const typed = { 'langs.en.title': 'Typed a moment ago' }

async function stateOf(given, file) {
  const { status, langs, sponsorId } = await given.reloaded(file)
  return [status, langs.en.title, sponsorId]
}

test('the Leads and History tabs of a waiting file offer the pickup, and never post it', async (world) => {
  const file = await world.given.submittedFile()
  for (const path of ['?tab=leads', '?tab=history', '/history']) {
    const page = await world.reviewer.page(file.url + path)
    assert.ok(page.qc('action-pickup'), path)
    assert.not(page.find('#pickup-on-load'), path)
  }
  for (const path of ['', '?tab=ar', '/review'])
    assert.ok((await world.reviewer.page(file.url + path)).find('#pickup-on-load'), path)
})

test('saving a submitted file asks first, even from a form that was loaded as a draft', async (world) => {
  const { given, editor } = world
  const file = await given.completeDraft()
  const page = await editor.page(file.url)
  ok(await world.otherEditor.post(`${file.url}/submit-for-review`))
  const asked = await press(editor, page, 'save', typed)
  assert.match(textOf(asked.qc('queue-confirmation')), 'sends it back to Draft')
  assert.equal(await stateOf(given, file), ['ready-for-review', file.langs.en.title, null])
  const saved = await press(editor, asked, asked.find('[data-qc="queue-confirmation"] .button-primary').value)
  assert.match(textOf(saved.qc('toast')), 'a draft again')
  assert.equal(await stateOf(given, file), ['draft', 'Typed a moment ago', null])
})

test('a yes to leaving the queue is no yes to going offline', async ({ given, editor, reviewer }) => {
  const file = await given.submittedFile()
  const asked = await press(editor, await editor.page(file.url), 'save', typed)
  assert.ok(asked.qc('queue-confirmation'))
  for (const action of ['pickup', 'approve']) ok(await reviewer.post(`${file.url}/${action}`))
  assert.ok((await press(editor, asked, 'save-withdraw')).qc('offline-confirmation'))
  assert.is((await given.reloaded(file)).status, 'published')
})

test('a submitted file warns on the screen, and a script is asked nothing', async ({ given, editor }) => {
  const file = await given.submittedFile()
  const page = await editor.page(file.url)
  assert.ok(page.qc('queue-warning'))
  assert.match(textOf((await press(editor, page, 'save')).qc('toast')), 'nothing new')
  assert.is((await retitle(editor, file, 'Changed by a script')).status, 'draft')
})

test('removing the social image asks, also if the file was submitted meanwhile', async ({
  given,
  editor,
}) => {
  const file = await given.completeDraft()
  ok(await editor.upload(`${file.url}/og-image`, await makeImage({ width: 1200, height: 630 })))
  const page = await editor.page(file.url)
  ok(await editor.post(`${file.url}/submit-for-review`))
  const asked = await editor.submit(page.qc('remove-og-image').getAttribute('formaction'), formOf(page))
  assert.is((await given.reloaded(file)).status, 'ready-for-review')
  assert.match(asked.qc('remove-og-image').dataset.confirm, 'back to Draft')
  const yes = asked.find('[data-qc="queue-confirmation"] .button-primary')
  const removed = await editor.submit(yes.getAttribute('formaction'), formOf(asked))
  assert.equal([removed.qc('image-chip-og'), textOf(removed.qc('status-badge'))], [null, 'Draft'])
})

test('an Undo from before the file was submitted is refused, since it could not ask', async (world) => {
  const { given, editor } = world
  const file = await given.completeDraft()
  await retitle(editor, file, 'Closing your first round')
  const undo = async () =>
    (await historyEntry(editor, file, 'langs.en.title')).querySelector('[data-qc="undo"]')
  const early = await undo()
  ok(await editor.post(`${file.url}/submit-for-review`))
  assert.is((await pressAlone(editor, early)).status, 409)
  assert.is((await given.reloaded(file)).status, 'ready-for-review')
  assert.ok((await undo()).closest('form').dataset.confirm)
  assert.is(textOf((await pressAlone(editor, await undo())).qc('status-badge')), 'Draft')
})

for (const [status, after, warning] of [
  ['draft', 'draft', /typed\.$/],
  ['ready-for-review', 'draft', /back to Draft/],
  ['published', 'needs-updates', /takes it offline/],
]) {
  test(`${status}: one press unlinks a sponsor whose contract has ended, and saves`, async (world) => {
    const { given, editor } = world
    const sponsor = await given.sponsor({ contractEnd: '2026-03-31' })
    const file = await given.fileIn(status, { sponsorId: sponsor.id })
    await world.advance(60 * day)
    const refused = await press(editor, await editor.page(file.url), 'save', typed)
    assert.is(refused.status, 422)
    assert.match(textOf(refused.find('[data-qc="unlink-offer"] p')), warning)
    assert.is((await press(editor, refused, refused.qc('unlink-sponsor').value)).status, 200)
    assert.equal(await stateOf(given, file), [after, 'Typed a moment ago', null])
  })
}

test('a contract that has not begun gets the same offer, and other refusals get none', async (world) => {
  const { given, editor } = world
  const sponsor = await given.sponsor({ contractStart: '2026-11-01' })
  const create = await editor.page('/admin/founder-files/new')
  assert.not((await press(editor, create, 'save', { 'langs.en.title': 'Short' })).qc('unlink-offer'))
  const refused = await press(editor, create, 'save', { ...typed, sponsorId: sponsor.id })
  const saved = await press(editor, refused, refused.qc('unlink-sponsor').value)
  assert.equal([saved.status, saved.input('langs.en.title').value], [201, 'Typed a moment ago'])
})

test.run()
