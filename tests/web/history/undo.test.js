import * as assert from 'uvu/assert'
import { content, fixtureBytes, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { historyEntry, press, retitle, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Undo from History')

const undoButton = async (client, file, field) =>
  (await historyEntry(client, file, field)).querySelector('[data-qc="undo"]')

async function undo({ editor, given }, file, field) {
  const answer = await press(editor, await undoButton(editor, file, field))
  assert.is(answer.status, 200, answer.text)
  return given.reloaded(file)
}

test('a text comes back as an ordinary audited edit', async (world) => {
  const file = await world.given.completeDraft()
  await retitle(world.otherEditor, file, 'Closing your first round')
  assert.is((await undo(world, file, 'langs.en.title')).langs.en.title, content.langs.en.title)
  const [newest] = ok(await world.editor.get(`${file.url}/history`)).items
  assert.equal(
    [newest.actorName, newest.eventType, newest.fromValue],
    ['Test Editor', 'field-change', 'Closing your first round'],
  )
})

test('flags, choices and the slug come back, each alone', async (world) => {
  const file = await world.given.completeDraft()
  const changes = {
    isGated: false,
    category: 'legal',
    topics: [],
    readingTimeMinutes: 30,
    slug: 'another-slug',
  }
  let expected = ok(await world.editor.patch(file.url, changes))
  for (const field of Object.keys(changes)) {
    const after = await undo(world, file, field)
    expected = { ...expected, [field]: file[field] }
    for (const name of Object.keys(changes))
      assert.equal(after[name], expected[name], `${name} after ${field}`)
  }
})

test('a removed learning point returns to its place in three languages, and a later one stays', async (world) => {
  const file = await world.given.completeDraft()
  const [first, , third] = file.learningPoints
  ok(await world.editor.patch(file.url, { learningPoints: [first, third] }))
  const [{ id }] = ok(await world.editor.get(`${file.url}/history`)).items.filter(
    ({ field }) => field === 'learningPoints',
  )
  const later = ok(
    await world.editor.patch(file.url, { learningPoints: [first, third, { en: 'When to walk away' }] }),
  )

  const undone = ok(await world.editor.post(`${file.url}/history/${id}/undo`))
  assert.equal(undone.learningPoints, [...file.learningPoints, later.learningPoints[2]])
  assert.is(ok(await world.editor.post(`${file.url}/history/${id}/undo`)).revision, undone.revision)
})

test('a kept PDF comes back as the next version, and one that is gone is not offered', async (world) => {
  const { editor } = world
  const file = await world.given.completeDraft()
  const upload = async (pages) => ok(await editor.upload(`${file.url}/pdf/en`, await makePdf({ pages })))
  await upload(9)
  const { pdfVersion, fileSizeBytes } = (await undo(world, file, 'langs.en.pdfUrl')).langs.en
  assert.equal([pdfVersion, fileSizeBytes], [3, (await fixtureBytes()).en.length])

  for (const pages of [10, 11, 12]) await upload(pages)
  await world.runJobs()
  const entries = (await editor.fragment(`${file.url}/history`)).all('[data-field="langs.en.pdfUrl"]')
  assert.equal(
    entries.map((entry) => Boolean(entry.querySelector('[data-qc="undo"]'))),
    [true, true, true, true, false, false],
  )
  assert.match(words(entries[4]), 'Version 1 No longer kept')
})

test('on a live file Undo asks first, and takes it offline', async (world) => {
  const draft = await world.given.completeDraft()
  await retitle(world.editor, draft, 'Closing your first round')
  assert.not((await undoButton(world.editor, draft, 'langs.en.title')).closest('form').dataset.confirm)
  const file = await world.given.approved(draft)
  assert.match(
    (await undoButton(world.editor, file, 'langs.en.title')).closest('form').dataset.confirm,
    'offline',
  )
  assert.not(await undoButton(world.editor, file, 'category'))
  assert.is((await undo(world, file, 'langs.en.title')).status, 'needs-updates')
})

test('Undo is absent for those whom a review or the archive locks out, and the route refuses', async (world) => {
  for (const [status, code] of [
    ['under-review', 409],
    ['archived', 410],
  ]) {
    const file = await world.given.fileIn(status)
    assert.not((await world.editor.fragment(`${file.url}/history`)).qc('undo'))
    const { id } = ok(await world.editor.get(`${file.url}/history`)).items.find(
      ({ field }) => field === 'langs.en.title',
    )
    assert.is((await world.editor.post(`${file.url}/history/${id}/undo`)).status, code)
  }
})

test('Undo is absent where a rule would refuse the earlier value', async (world) => {
  const { editor, given } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-03-10' })
  const file = await given.draft({ category: 'legal', isFeatured: true, sponsorId: sponsor.id })
  ok(await editor.patch(file.url, { isFeatured: false, sponsorId: null }))
  for (const field of ['isFeatured', 'sponsorId']) assert.ok(await undoButton(editor, file, field), field)

  await given.draft({ category: 'legal', isFeatured: true })
  await world.setClock('2026-03-11T00:00:01.000Z')
  for (const field of ['isFeatured', 'sponsorId']) assert.not(await undoButton(editor, file, field), field)
})

test('Undo does not overwrite a change that the admin has not seen', async ({
  given,
  editor,
  otherEditor,
}) => {
  const file = await given.completeDraft()
  await retitle(editor, file, 'Closing your first round')
  const button = await undoButton(editor, file, 'langs.en.title')
  await retitle(otherEditor, file, 'Planning your first round')
  assert.is((await press(editor, button)).status, 409)
  assert.is((await given.reloaded(file)).langs.en.title, 'Planning your first round')
})

test('a status row, another file’s row and a malformed id are refused', async ({ given, editor }) => {
  const [file, other] = [await given.draft(), await given.draft({ readingTimeMinutes: 5 })]
  const newestId = async ({ url }) => ok(await editor.get(`${url}/history`)).items[0].id
  const attempt = (id) => editor.post(`${file.url}/history/${id}/undo`)
  assert.is((await attempt(await newestId(file))).json.code, 'NOT_UNDOABLE')
  for (const id of [await newestId(other), 'first', '9'.repeat(20)])
    assert.is((await attempt(id)).status, 404)
})

test.run()
