import * as assert from 'uvu/assert'
import { formOf, press, textOf } from '../../support/editor-form.js'
import { content, fixtureBytes, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Translation beside its source')
const retitle = async (client, file, lang, title) =>
  ok(await client.patch(file.url, { langs: { [lang]: { title } } }))
const staleIn = (page) => page.all('[data-qc^="stale-"]').map((note) => note.dataset.qc.slice(6))
const confirm = (client, page, name) =>
  client.submit(page.qc(`stale-${name}`).querySelector('button').getAttribute('formaction'), formOf(page))

test('Arabic and French fields show the English, even before it is saved', async ({ editor, given }) => {
  const page = await editor.page((await given.draft(content)).url)
  assert.is(textOf(page.qc('source-learningPoints.1.ar')), 'Whom to approach first')
  assert.is(page.qc('source-langs.en.title'), null)
  const tab = await press(editor, page, 'tab', { tab: 'fr', 'langs.en.title': 'Not saved so far' })
  assert.is(textOf(tab.qc('source-langs.fr.title')), 'Not saved so far')
})

test('a change of the English marks its translations, with the difference, until each is edited', async ({
  editor,
  given,
}) => {
  const file = await given.draft(content)
  assert.equal(staleIn(await editor.page(file.url)), [])
  await retitle(editor, file, 'en', 'Raising your second round')
  await retitle(editor, file, 'en', 'Raising your third round')
  const page = await editor.page(file.url)
  assert.equal(staleIn(page), ['langs.ar.title', 'langs.fr.title'])
  assert.ok(page.qc('tab-stale-ar'))
  assert.equal(page.all('[data-qc="readiness-stale"] a').map(textOf), ['Title (Arabic)', 'Title (French)'])
  assert.equal(
    ['del', 'ins'].map((tag) => textOf(page.qc('stale-langs.ar.title').querySelector(tag))),
    ['first', 'third'],
  )
  await retitle(editor, file, 'fr', 'Réussir sa troisième levée')
  assert.equal(staleIn(await editor.page(file.url)), ['langs.ar.title'])
  await retitle(editor, file, 'en', content.langs.en.title)
  assert.equal(staleIn(await editor.page(file.url)), ['langs.fr.title'])
})

test('English that is first written after its translation marks nothing', async ({ editor, given }) => {
  const file = await given.draft({ langs: { fr: content.langs.fr } })
  await retitle(editor, file, 'en', content.langs.en.title)
  assert.equal(staleIn(await editor.page(file.url)), [])
})

test('Confirm clears one mark, is audited, and leaves a live file live', async ({ editor, given }) => {
  const draft = await given.completeDraft()
  const [first, ...rest] = draft.learningPoints
  ok(await editor.patch(draft.url, { learningPoints: [...rest, { id: first.id, en: 'How much you need' }] }))
  const file = await given.approved(draft)
  const confirmed = await confirm(editor, await editor.page(file.url), 'learningPoints.2.fr')
  assert.equal(staleIn(confirmed), ['learningPoints.2.ar'])
  assert.equal(
    confirmed.all('[data-qc="readiness-stale"] a').map((link) => link.getAttribute('href')),
    ['#field-learningPoints-2-ar'],
  )
  const [row] = ok(await editor.get(`${file.url}/history`)).items
  assert.equal([row.eventType, row.field], ['translation-confirmed', 'learningPoints.2.fr'])
  const after = await given.reloaded(file)
  assert.equal([after.status, after.lastUpdatedAt], ['published', file.lastUpdatedAt])
})

test('Confirm is refused when the English has changed again', async ({ editor, given }) => {
  const file = await given.draft(content)
  await retitle(editor, file, 'en', 'Raising your second round')
  const page = await editor.page(file.url)
  await retitle(editor, file, 'en', 'Raising your third round')
  const refused = await confirm(editor, page, 'langs.fr.title')
  assert.is(refused.status, 409)
  assert.match(textOf(refused.qc('stale-langs.fr.title')), 'third')
})

test('a new English PDF marks the other two', async ({ editor, given }) => {
  const file = await given.completeDraft()
  const page = await editor.upload(`${file.url}/pdf/en`, await makePdf({ label: 'newer' }), {
    as: 'fragment',
  })
  assert.equal(staleIn(page), ['langs.ar.pdfUrl', 'langs.fr.pdfUrl'])
  assert.match(textOf(page.qc('stale-langs.ar.pdfUrl')), 'from v1.pdf to v2.pdf')
})

test('no Arabic and a repeated PDF are warnings, which block nothing', async ({ editor, given }) => {
  const file = await given.completeDraft({ langs: { ar: { title: 'Left in English ١٢؟' } } })
  ok(await editor.upload(`${file.url}/pdf/fr`, (await fixtureBytes()).en))
  const page = await editor.page(file.url)
  assert.equal(
    page.all('.field-warning:not([hidden])').map((note) => note.dataset.qc),
    ['same-pdf-langs.en.pdfUrl', 'no-arabic-langs.ar.title', 'same-pdf-langs.fr.pdfUrl'],
  )
  ok(await editor.post(`${file.url}/submit-for-review`))
})

test.run()
