import fc from 'fast-check'
import * as assert from 'uvu/assert'
import { Unavailable } from '../../../src/services/failures.ts'
import { formOf, press, textOf } from '../../support/editor-form.js'
import { content, fixtureBytes, ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The buttons of the edit form')
const pointsIn = (page, lang) =>
  page.all(`[name^="learningPoints."][name$=".${lang}"]`).map((input) => input.value)
const [first, second, third] = content.learningPoints.map((point) => point.fr)

test('moving, removing and adding a point apply to every language, and save nothing', async ({
  editor,
  given,
}) => {
  const file = await given.draft(content)
  const page = await editor.page(file.url)
  assert.equal(pointsIn(await press(editor, page, 'down:0:en'), 'fr'), [second, first, third])
  assert.equal(pointsIn(await press(editor, page, 'up:0:en'), 'fr'), [first, second, third])
  assert.equal(pointsIn(await press(editor, page, 'remove:1:ar'), 'fr'), [first, third, ''])
  const added = await press(editor, page, 'add:0:ar')
  assert.equal(pointsIn(added, 'fr'), [first, second, third, ''])
  assert.is(added.find('[data-focus]').name, 'learningPoints.3.ar')
  assert.is((await given.reloaded(file)).revision, file.revision)
})

test('a fifth point is the last that can be added', async ({ editor, given }) => {
  const file = await given.draft({ learningPoints: [1, 2, 3, 4].map((n) => ({ en: `Learning point ${n}` })) })
  const full = await press(editor, await editor.page(file.url), 'add:0:en')
  assert.equal([pointsIn(full, 'en').length, full.find('[value^="add:"]')], [5, null])
})

test('an error lands on its own row, past the empty ones', async ({ editor, given }) => {
  const page = await press(editor, await editor.page((await given.draft()).url), 'save', {
    'learningPoints.2.en': 'Short',
  })
  assert.equal(
    page.all('[aria-invalid]').map((input) => input.name),
    ['learningPoints.2.en'],
  )
  assert.match(textOf(page.qc('error-summary')), 'Learning point 3 (English)')
})

test('the slug preview has the suffix that a save would add', async ({ editor, given }) => {
  await given.draft(content)
  const typed = { tab: 'en', 'langs.en.title': content.langs.en.title }
  const tab = await press(editor, await editor.page('/admin/founder-files/new'), 'tab', typed)
  assert.is(textOf(tab.qc('slug-preview')), 'raising-your-first-round-2')
})

test('the Sponsor tab says that a contract has ended before the save does', async ({ editor, given }) => {
  const sponsor = await given.sponsor({ contractEnd: '2026-02-01' })
  const tab = await press(editor, await editor.page((await given.draft()).url), 'tab', {
    tab: 'sponsor',
    sponsorId: sponsor.id,
  })
  assert.match(textOf(tab.find('#field-sponsorId-error')), 'ended on 1 February 2026')
})

test('Put back makes an earlier PDF the newest version, and keeps the typing', async ({ editor, given }) => {
  const file = await given.completeDraft()
  const page = await editor.upload(`${file.url}/pdf/fr`, await makePdf({ pages: 9 }), { as: 'fragment' })
  const url = page.qc('pdf-versions-fr').querySelector('[formaction]').getAttribute('formaction')
  const after = await editor.submit(url, formOf(page, { 'langs.fr.title': 'Encore en cours' }))
  assert.is(after.input('langs.fr.title').value, 'Encore en cours')
  const newest = after.qc('pdf-versions-fr').querySelector('a').getAttribute('href')
  assert.match(newest, /v3$/)
  assert.equal((await editor.page((await editor.page(newest)).location)).bytes, (await fixtureBytes()).fr)
})

test('the social image can be removed, and on a live file that asks first', async ({ editor, given }) => {
  const draft = await given.completeDraft()
  ok(await editor.upload(`${draft.url}/og-image`, await makeImage({ width: 1200, height: 630 })))
  const page = await editor.page((await given.approved(draft)).url)
  for (const asking of [page.qc('remove-og-image'), page.find('#save-bar')])
    assert.match(asking.dataset.confirm, 'off the site')
  const after = await editor.submit(page.qc('remove-og-image').getAttribute('formaction'), formOf(page))
  assert.equal([after.qc('image-chip-og'), textOf(after.qc('status-badge'))], [null, 'Needs updates'])
})

test('texts can be edited while storage is down', async ({ editor, given, app }) => {
  const file = await given.completeDraft()
  app.blobs.exists = () => Promise.reject(new Unavailable('storage'))
  const saved = await press(editor, await editor.page(file.url), 'save', { readingTimeMinutes: '9' })
  assert.equal([saved.status, (await given.reloaded(file)).readingTimeMinutes], [200, 9])
})

test('no body, however odd, makes the form fail', async ({ editor, given }) => {
  const file = await given.draft(content)
  const junk = fc.jsonValue({ maxDepth: 2 })
  const intents = [
    'save',
    'tab',
    'check',
    'refresh',
    'recover',
    'add',
    'up:9',
    'remove:x',
    'down:-1:ar',
    'constructor',
    undefined,
  ]
  const point = fc.record({ id: fc.oneof(fc.constant(file.learningPoints[0].id), junk), en: junk })
  const keys = fc.constantFrom('learningPoints', 'slug', '__proto__', 'learningPoints.x.en')
  const body = fc.record(
    {
      intent: fc.constantFrom(...intents),
      revision: fc.oneof(fc.nat(4), junk),
      learningPoints: fc.oneof(fc.array(point, { maxLength: 7 }), junk),
      conflicts: fc.oneof(
        fc.record({ 0: fc.record({ key: keys, choice: fc.constantFrom('mine', 'theirs', '') }) }),
        junk,
      ),
      ...Object.fromEntries(
        ['tab', 'slug', 'topics', 'sponsorId', 'isGated', 'langs', 'readingTimeMinutes'].map((key) => [
          key,
          junk,
        ]),
      ),
    },
    { requiredKeys: ['intent'] },
  )
  const answers = async (json) =>
    (await editor.request('POST', file.url, { as: 'fragment', json })).status < 500
  await fc.assert(fc.asyncProperty(body, answers), { seed: 7, numRuns: 150 })
})

test.run()
