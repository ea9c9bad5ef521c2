import * as assert from 'uvu/assert'
import { formOf, press, textOf } from '../../support/editor-form.js'
import { content, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The Create and Edit form')
const tabsOf = (page) => page.all('[role="tab"]').map((tab) => tab.dataset.tab)

test('Create has five tabs and stores nothing; Edit adds Leads and History', async ({ editor, given }) => {
  const create = await editor.page('/admin/founder-files/new')
  assert.equal(tabsOf(create), ['metadata', 'en', 'ar', 'fr', 'sponsor'])
  const file = await given.draft()
  assert.is(file.fileNumber, 1)
  assert.equal(tabsOf(await editor.page(file.url)).slice(5), ['leads', 'history'])
})

test('the first save makes a draft, and turns the screen into its Edit screen', async ({ editor }) => {
  const create = await editor.page('/admin/founder-files/new')
  const saved = await press(editor, create, 'save', { 'langs.en.title': 'Café owners’ first year' })
  assert.is(saved.status, 201)
  assert.is(textOf(saved.qc('status-badge')), 'Draft')
  assert.is(saved.input('slug').value, 'cafe-owners-first-year')
  const file = ok(await editor.get(saved.headers.get('HX-Replace-Url')))
  assert.equal(
    [file.isGated, file.isDownloadable, file.isFeatured, file.learningPoints],
    [true, true, false, []],
  )
})

test('the file number and the dates are shown, with no input for them', async ({ editor, given }) => {
  const page = await editor.fragment((await given.publishedFile()).url)
  assert.is(textOf(page.qc('file-number')), 'File #01')
  for (const name of ['id', 'fileNumber', 'publishedAt', 'status']) assert.is(page.input(name), null, name)
})

test('each text has a counter with the length that the server measures', async ({ editor, given }) => {
  const file = await given.draft(content)
  const page = await editor.fragment(file.url)
  assert.is(textOf(page.qc('counter-langs.en.title')), '24 / 80')
  assert.is(textOf(page.qc('counter-learningPoints.0.fr')), '21 / 100')
  const typed = await press(editor, page, 'tab', { tab: 'en', 'langs.en.subtitle': ' <b>Cafe\u0301</b> ' })
  assert.is(textOf(typed.qc('counter-langs.en.subtitle')), '4 / 160')
})

test('the Arabic tab is right-to-left, and the slug is not', async ({ editor, given }) => {
  const file = await given.draft({ langs: { ar: { title: 'ما هو SAFE للمؤسسين؟' } } })
  const tab = await editor.fragment(`${file.url}/tabs/ar`)
  assert.is(tab.input('langs.ar.title').value, 'ما هو SAFE للمؤسسين؟')
  assert.equal([...new Set(tab.all('.input').map((input) => input.getAttribute('dir')))], ['rtl'])
  assert.is(tab.input('langs.en.title'), null)
  assert.is((await editor.page(file.url)).input('slug').getAttribute('dir'), 'ltr')
})

test('a refused save keeps what was typed, and counts the errors of each tab', async ({ editor, given }) => {
  const file = await given.draft()
  const typed = {
    'langs.en.title': 'Nine long',
    'langs.fr.title': 'Lever des fonds 🚀',
    'langs.fr.subtitle': 'Court',
    readingTimeMinutes: 'twelve',
  }
  const page = await press(editor, await editor.page(file.url), 'save', typed)
  assert.is(page.status, 422)
  for (const [name, value] of Object.entries(typed)) {
    assert.is(page.input(name).value, value)
    assert.is(page.input(name).getAttribute('aria-invalid'), 'true')
    assert.ok(page.qc('error-summary').querySelector(`[href="#${page.input(name).id}"]`), name)
  }
  assert.equal(
    ['metadata', 'en', 'fr'].map((tab) => textOf(page.qc(`tab-errors-${tab}`))),
    ['1', '1', '2'],
  )
  assert.is((await given.reloaded(file)).revision, file.revision)
})

test('the checklist is the list that Submit refuses with, and links to each field', async ({
  editor,
  given,
}) => {
  const file = await given.draft({ learningPoints: [{ en: 'How much to raise' }] })
  const page = await editor.page(file.url)
  const links = [...page.qc('readiness').querySelectorAll('a')]
  const { errors } = (await editor.post(`${file.url}/submit-for-review`)).json
  assert.equal(links.map(textOf).sort(), errors.map((error) => error.message_en).sort())
  for (const link of links) assert.ok(page.find(link.getAttribute('href')), link.outerHTML)
})

test('the checklist names a cover that storage has lost', async ({ editor, given, app }) => {
  const file = await given.completeDraft()
  await app.blobs.delete(`founder-files/${file.slug}/cover.jpg`)
  const checked = await press(editor, await editor.page(file.url), 'check', { readingTimeMinutes: '9' })
  assert.match(textOf(checked.qc('readiness')), 'Cover image is missing from storage')
})

test('changing the title of a live file asks first, and then the badge says Needs updates', async ({
  editor,
  given,
}) => {
  const file = await given.publishedFile()
  const asked = await press(editor, await editor.page(file.url), 'save', {
    'langs.en.title': 'Raising a seed round',
  })
  assert.ok(asked.qc('offline-confirmation'))
  assert.is((await given.reloaded(file)).status, 'published')
  const saved = await press(editor, asked, 'save-offline')
  assert.is(textOf(saved.qc('status-badge')), 'Needs updates')
  assert.is(saved.input('langs.en.title').value, 'Raising a seed round')
  assert.not(saved.input('category').disabled)
})

test('a form loaded before the file went live still asks', async ({ editor, given }) => {
  const file = await given.completeDraft()
  const page = await editor.page(file.url)
  await given.approved(file)
  assert.ok((await press(editor, page, 'save', { readingTimeMinutes: '20' })).qc('offline-confirmation'))
})

test('a live file’s form, saved untouched, changes nothing', async ({ editor, given }) => {
  const fullDescription = `${content.langs.en.fullDescription}\n\nR&D, a < b and <5% stay.`
  const file = await given.publishedFile({
    topics: ['sales', 'early-stage', 'equity'],
    isGated: false,
    sponsorId: (await given.sponsor()).id,
    langs: { en: { fullDescription } },
  })
  const saved = await press(editor, await editor.page(file.url), 'save')
  assert.match(textOf(saved.qc('toast')), 'nothing new')
  assert.equal(await given.reloaded(file), file)
})

test('a script’s PATCH of a few fields gets the badge back, with no question', async ({ editor, given }) => {
  const file = await given.publishedFile()
  const saved = await editor.submit(file.url, { 'langs.en.title': 'Raising a seed round' }, 'PATCH')
  assert.is(textOf(saved.qc('status-badge')), 'Needs updates')
})

test('saving the French tab alone leaves English and Arabic intact', async ({ editor, given }) => {
  const file = await given.draft(content)
  const french = (await editor.fragment(`${file.url}/tabs/fr`))
    .all('.input')
    .map((input) => [input.name, input.value])
  await editor.submit(file.url, [...french, ['learningPoints.1.fr', 'Par qui commencer ?']], 'PATCH')
  const expected = file.learningPoints.with(1, { ...file.learningPoints[1], fr: 'Par qui commencer ?' })
  assert.equal((await given.reloaded(file)).learningPoints, expected)
})

test('a 3.7 MB, 24-page PDF shows as such, with who uploaded it and when', async ({ editor, given }) => {
  const file = await given.draft()
  const pdf = await makePdf({ pages: 24, bytes: 3_700_000 })
  const page = await editor.upload(`${file.url}/pdf/en`, pdf, { as: 'fragment' })
  assert.is(textOf(page.qc('pdf-chip-en')), '3.7 MB · 24 pages')
  assert.match(textOf(page.find('#bytes-en')), '3,700,000 bytes')
  assert.match(textOf(page.find('#bytes-en')), '(3.52 MB in Windows)')
  assert.is(textOf(page.qc('scan-en')), 'Not scanned')
  assert.match(textOf(page.find('#scan-tip-en')), 'No malware scanner')
  assert.match(textOf(page.qc('pdf-versions-en')), /v1 .* Test Editor · 10 Mar 2026, 09:00/)
})

test('without a script, a save redirects and a refusal is a whole page', async ({ editor, given }) => {
  const file = await given.draft()
  const page = await editor.page(file.url)
  const post = (typed) =>
    editor.request('POST', file.url, { as: 'page', form: formOf(page, { intent: 'save', ...typed }) })
  const refused = await post({ readingTimeMinutes: '121' })
  assert.equal([refused.status, refused.input('readingTimeMinutes').value], [422, '121'])
  assert.ok(refused.find('nav'))
  const saved = await editor.page((await post({ readingTimeMinutes: '١٢' })).location)
  assert.equal([saved.input('readingTimeMinutes').value, textOf(saved.qc('toast'))], ['12', 'Saved.'])
})

test('a box is the only input with its field’s name, and unticking it saves', async ({ given, editor }) => {
  const file = await given.draft({ category: 'legal', topics: ['sales'] })
  const page = await editor.page(file.url)
  const boxes = page.all('[name="isFeatured"], [name="isGated"], [name="isDownloadable"], [name="topics"]')
  assert.ok(boxes.every((box) => box.type === 'checkbox'))
  await press(editor, page, 'save', { isFeatured: 'true', isGated: [], topics: [] })
  const { isFeatured, isGated, isDownloadable, topics } = await given.reloaded(file)
  assert.equal([isFeatured, isGated, isDownloadable, topics], [true, false, true, []])
})

test.run()
