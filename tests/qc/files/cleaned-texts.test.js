import * as assert from 'uvu/assert'
import { formOf } from '../../support/editor-form.js'
import { content, ok } from '../../support/given.js'
import { storeOlderTexts } from '../../support/older-texts.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Cleaned texts')
const english = (texts) => ({ langs: { en: texts } })

test('prose is saved whole, and the answer names nothing as removed', async ({ given, editor }) => {
  const subtitle = 'Keep CAC<LTV and growth>churn at <Company Name>.'
  const title = 'Raising money\vwithout losing control'
  const saved = ok(await editor.patch((await given.draft()).url, english({ title, subtitle })))
  assert.equal(
    [saved.langs.en.title, saved.langs.en.subtitle, saved.removed],
    ['Raising money without losing control', subtitle, undefined],
  )
})

test('a create and a save say what they removed', async ({ given, editor }) => {
  const subtitle = '<p>R&amp;D budgets: a founder&rsquo;s guide to spending</p>'
  const file = await given.draft({
    ...english({ subtitle }),
    learningPoints: [{ en: '' }, { fr: 'Négocier\u0007 une levée' }],
  })
  assert.is(file.langs.en.subtitle, 'R&D budgets: a founder’s guide to spending')
  assert.equal(file.removed, [
    { field: 'langs.en.subtitle', pieces: ['<p>', '</p>'] },
    { field: 'learningPoints.0.fr', pieces: ['U+0007'] },
  ])

  const fullDescription = `${content.langs.ar.fullDescription}<script>alert(1)</script><!-- note -->`
  const removed = [
    { field: 'langs.ar.fullDescription', pieces: ['<script>alert(1)</script>', '<!-- note -->'] },
  ]
  const save = async () => ok(await editor.patch(file.url, { langs: { ar: { fullDescription } } }))
  const [first, again] = [await save(), await save()]
  assert.equal([first.removed, again.removed, again.revision], [removed, removed, first.revision])
  assert.is((await given.reloaded(file)).removed, undefined)
})

test('a stored text that is sent back is no change, though cleaning would alter it', async (world) => {
  const { editor, given } = world
  const file = await storeOlderTexts(world, await given.publishedFile())
  const { url, publicUrl, ...json } = file
  assert.equal(ok(await editor.patch(url, json)), json)

  const form = formOf(await editor.page(url)).map(([name, value]) => [name, value.replace(/\r?\n/g, '\r\n')])
  assert.is((await editor.submit(url, [...form, ['intent', 'save-offline']])).status, 200)
  assert.equal(await given.reloaded(file), file)

  const saved = ok(await editor.patch(url, { ...json, readingTimeMinutes: 30 }))
  assert.equal([saved.langs, saved.removed], [file.langs, undefined])
})

test('such a text is cleaned once it is edited, and a stale copy of it undoes nothing', async (world) => {
  const file = await storeOlderTexts(world, await world.given.completeDraft())
  const { subtitle } = file.langs.en
  const edited = ok(await world.editor.patch(file.url, english({ subtitle: `${subtitle}!` })))
  assert.is(edited.langs.en.subtitle, 'R&D budgets: a founder’s guide to spending!')
  const stale = ok(
    await world.otherEditor.patch(file.url, { ...english({ subtitle }), revision: file.revision }),
  )
  assert.equal([stale.langs.en.subtitle, stale.revision], [edited.langs.en.subtitle, edited.revision])
})

test.run()
