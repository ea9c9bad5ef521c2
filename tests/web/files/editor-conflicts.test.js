import * as assert from 'uvu/assert'
import { press, textOf } from '../../support/editor-form.js'
import { content, ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Several people in one form')
const title = 'langs.en.title'
const english = (file) => file.learningPoints.map((point) => point.en)

/** `theirs` is saved by someone else after the editor has opened the file. */
async function overtaken({ editor, otherEditor, given }, theirs) {
  const file = await given.draft(content)
  const page = await editor.page(file.url)
  ok(await otherEditor.patch(file.url, typeof theirs === 'function' ? theirs(file.learningPoints) : theirs))
  return { file, page, saved: () => given.reloaded(file) }
}
const theirTitle = { langs: { en: { title: 'Their better title' } } }

test('three translators who save in turn all keep their work', async ({
  editor,
  otherEditor,
  reviewer,
  given,
}) => {
  const file = await given.draft(content)
  const team = Object.entries({ en: editor, ar: otherEditor, fr: reviewer })
  const pages = await Promise.all(team.map(([, client]) => client.page(file.url)))
  for (const [place, [lang, client]] of team.entries()) {
    const typed = {
      [`langs.${lang}.title`]: `A new title in ${lang}`,
      [`learningPoints.0.${lang}`]: `A new point in ${lang}`,
    }
    assert.is((await press(client, pages[place], 'save', typed)).status, 200)
  }
  const { langs, learningPoints } = await given.reloaded(file)
  for (const [lang] of team) {
    assert.equal(
      [langs[lang].title, learningPoints[0][lang]],
      [`A new title in ${lang}`, `A new point in ${lang}`],
    )
  }
})

for (const [choice, kept] of Object.entries({ mine: 'My better title', theirs: 'Their better title' })) {
  test(`on one field the second sees both values, and choosing ${choice} keeps it`, async (world) => {
    const { page, saved } = await overtaken(world, theirTitle)
    const conflict = await press(world.editor, page, 'save', {
      [title]: 'My better title',
      readingTimeMinutes: '7',
    })
    assert.is(conflict.status, 409)
    assert.equal(
      ['theirs', 'mine'].map((side) => textOf(conflict.qc(`conflict-${side}`))),
      ['Their better title', 'My better title'],
    )
    assert.is(conflict.input(title).value, 'My better title')
    assert.is((await press(world.editor, conflict, 'save')).status, 409, 'saving again is not a choice')

    await press(world.editor, conflict, 'save', { 'conflicts.0.choice': choice })
    const { langs, readingTimeMinutes } = await saved()
    assert.equal([langs.en.title, readingTimeMinutes], [kept, 7])
  })
}

test('a choice does not overwrite a value that changed once more', async (world) => {
  const { file, page } = await overtaken(world, theirTitle)
  const conflict = await press(world.editor, page, 'save', { [title]: 'My better title' })
  ok(await world.otherEditor.patch(file.url, { langs: { en: { title: 'Their third title' } } }))
  const again = await press(world.editor, conflict, 'save', { 'conflicts.0.choice': 'mine' })
  assert.equal([again.status, textOf(again.qc('conflict-theirs'))], [409, 'Their third title'])
})

test('a refresh that meets a conflict keeps it open for the next save', async (world) => {
  const { page } = await overtaken(world, { category: 'legal' })
  const refreshed = await press(world.editor, page, 'refresh', { category: 'growth' })
  assert.is(textOf(refreshed.qc('conflict-theirs')), 'Legal')
  assert.is((await press(world.editor, refreshed, 'save')).status, 409)
})

test('a tab shows the revision that was loaded, so that nothing slips past a reviewer', async (world) => {
  const { file } = await overtaken(world, theirTitle)
  const tab = await world.editor.fragment(`${file.url}/tabs/en?revision=${file.revision}`)
  assert.is(tab.input(title).value, content.langs.en.title)
})

test('an edited point follows another’s reordering', async (world) => {
  const { page, saved } = await overtaken(world, (points) => ({ learningPoints: points.toReversed() }))
  await press(world.editor, page, 'save', { 'learningPoints.0.en': 'How much you need' })
  assert.equal(english(await saved()), [
    'How to read a term sheet',
    'Whom to approach first',
    'How much you need',
  ])
})

test('a point that one edits and another removes is a conflict, and can be kept', async (world) => {
  const { page, saved } = await overtaken(world, (points) => ({ learningPoints: points.slice(1) }))
  const conflict = await press(world.editor, page, 'save', { 'learningPoints.0.en': 'How much you need' })
  assert.match(textOf(conflict.qc('conflict-learningPoints')), 'How much you need')
  await press(world.editor, conflict, 'save', { 'conflicts.0.choice': 'mine' })
  const [first] = (await saved()).learningPoints
  assert.equal([first.en, first.fr], ['How much you need', content.learningPoints[0].fr])
})

test('a translator’s untouched empty rows leave another’s new points alone', async ({
  editor,
  otherEditor,
  given,
}) => {
  const file = await given.draft()
  const page = await editor.page(file.url)
  ok(await otherEditor.patch(file.url, content))
  assert.is((await press(editor, page, 'save', { isGated: 'false' })).status, 200)
  const saved = await given.reloaded(file)
  assert.equal(
    [saved.learningPoints.length, saved.slug, saved.isGated],
    [3, 'raising-your-first-round', false],
  )
})

test('typing that a review overtakes stays on the screen, to be copied', async ({
  editor,
  reviewer,
  given,
}) => {
  const file = await given.submittedFile()
  const page = await editor.page(file.url)
  ok(await reviewer.post(`${file.url}/pickup`))
  const refused = await press(editor, page, 'save', { [title]: 'My better title' })
  assert.is(refused.status, 409)
  assert.match(textOf(refused.qc('error-summary')), 'File is locked under review')
  const input = refused.input(title)
  assert.equal([input.value, input.disabled, input.readOnly], ['My better title', false, true])
})

test('the screen names who else has the file open, until they go', async ({
  editor,
  reviewer,
  lead,
  given,
  advance,
}) => {
  const url = `${(await given.draft()).url}/presence`
  assert.is((await reviewer.submit(url)).qc('presence'), null)
  await lead.submit(url)
  assert.match(textOf((await editor.submit(url)).qc('presence')), 'Also here: Test Lead and Test Reviewer')
  await lead.submit(url, {}, 'DELETE')
  assert.equal(ok(await editor.post(url)).names, ['Test Reviewer'])
  await advance(76_000)
  assert.equal(ok(await editor.post(url)).names, [])
})

test.run()
