import * as assert from 'uvu/assert'
import { ok } from '../../support/given.js'
import { press, retitle, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('status bar')

/** The bar's buttons, with a disabled one in brackets. */
function buttonsOf(screen) {
  return screen
    .all('#status-bar-card [data-qc^="action-"]')
    .map((button) => [button.dataset.qc.replace('action-', ''), button.disabled])
    .map(([name, isDisabled]) => (isDisabled ? `(${name})` : name))
    .join(' ')
}

const forAll = (buttons) => ({ editor: buttons, reviewer: buttons, otherReviewer: buttons, lead: buttons })
const expected = {
  draft: ['Draft', forAll('archive submit-for-review')],
  'ready-for-review': [
    'Ready for review',
    { ...forAll('(archive) withdraw pickup'), editor: '(archive) withdraw' },
  ],
  'under-review': [
    'Under review',
    {
      editor: '(archive)',
      reviewer: '(archive) withdraw reject approve',
      otherReviewer: '(archive) pickup',
      lead: '(archive) withdraw pickup reject approve',
    },
  ],
  published: ['Published', forAll('archive revise')],
  'needs-updates': ['Needs updates', forAll('archive submit-for-review')],
  archived: ['Archived', forAll('restore')],
}

for (const [status, [badge, roles]] of Object.entries(expected)) {
  test(`${status}: the badge, and the buttons of each role`, async (world) => {
    const file = await world.given.fileIn(status)
    for (const [role, buttons] of Object.entries(roles)) {
      const screen = await world[role].fragment(file.url)
      assert.is(words(screen.qc('status-badge')), badge)
      assert.is(screen.qc('status-badge').dataset.status, status)
      assert.is(buttonsOf(screen), buttons, role)
      assert.is(Boolean(screen.qc('live-link')), status === 'published')
      assert.is(screen.qc('preview-ar').getAttribute('href'), `${file.url}/preview/ar`)
    }
  })
}

test('an action answers with the new bar, and a plain form is sent back to the file', async ({
  given,
  editor,
}) => {
  const file = await given.completeDraft()
  const answer = await press(editor, (await editor.page(file.url)).qc('action-submit-for-review'))
  assert.is(words(answer.qc('status-badge')), 'Ready for review')
  assert.is(words(answer.qc('toast')), 'Submitted for review.')
  assert.match(answer.headers.get('HX-Trigger'), 'file-changed')

  const plain = await editor.request('POST', `${file.url}/withdraw`, { as: 'page', form: {} })
  assert.equal([plain.status, plain.location], [303, file.url])
})

test('the gate’s refusal leads to each field on its tab', async ({ given, editor }) => {
  const file = await given.completeDraft({ category: null, langs: { fr: { subtitle: null } } })
  for (const as of ['fragment', 'page']) {
    const answer = await editor.request('POST', `${file.url}/submit-for-review`, { as, form: {} })
    assert.is(answer.status, 422)
    assert.equal(textsOf(answer.qc('error-summary'), 'a'), [
      'Category required',
      'Subtitle (French) required',
    ])
    assert.equal(
      answer.all('[data-qc="error-summary"] a').map((link) => link.getAttribute('href')),
      [`${file.url}?tab=metadata#field-category`, `${file.url}?tab=fr#field-langs-fr-subtitle`],
    )
  }
})

test('too few learning points lead to the English tab', async ({ given, editor }) => {
  const file = await given.completeDraft({ learningPoints: [] })
  const answer = await editor.request('POST', `${file.url}/submit-for-review`, { as: 'fragment', form: {} })
  assert.match(answer.find('[data-qc="error-summary"] a').getAttribute('href'), '?tab=en#')
})

test('a refusal has the same status as JSON, as a fragment and as a page', async (world) => {
  const [held, archived] = [await world.given.fileUnderReview(), await world.given.archivedFile()]
  const cases = [
    [world.editor, `${held.url}/approve`, 403],
    [world.editor, `${held.url}/reject`, 403],
    [world.editor, `${held.url}/withdraw`, 409],
    [world.editor, `${held.url}/archive`, 409],
    [world.reviewer, `${held.url}/reject`, 422],
    [world.editor, `${archived.url}/revise`, 410],
    [world.editor, `${archived.url}/archive`, 410],
    [world.editor, '/admin/founder-files/no-such-file/archive', 404],
  ]
  for (const [client, url, status] of cases) {
    for (const as of ['json', 'fragment', 'page']) {
      assert.is((await client.request('POST', url, { as, form: {} })).status, status, `${url} as ${as}`)
    }
  }
})

test('a reviewer’s screen posts the pickup as it loads, and the GET itself changes nothing', async (world) => {
  const file = await world.given.submittedFile()
  for (const url of [file.url, `${file.url}/review`]) {
    const form = (await world.reviewer.page(url)).qc('action-pickup').closest('form')
    assert.match(form.getAttribute('hx-trigger'), 'load')
  }
  assert.equal(await world.given.reloaded(file), file)
})

test('a reviewer who submitted the file gets only the button', async ({ given, reviewer }) => {
  const file = await given.completeDraft()
  ok(await reviewer.post(`${file.url}/submit-for-review`))
  assert.not((await reviewer.page(file.url)).qc('action-pickup').closest('form').hasAttribute('hx-trigger'))
})

test('opening a file never takes it from its holder, even in a race', async (world) => {
  const { reviewer, otherReviewer } = world
  const file = await world.given.submittedFile()
  const slower = await otherReviewer.page(file.url)
  ok(await reviewer.post(`${file.url}/pickup`))
  assert.is((await press(otherReviewer, slower.qc('action-pickup'))).status, 409)

  const screen = await otherReviewer.page(file.url)
  const takeOver = screen.qc('action-pickup')
  assert.match(words(screen.qc('status-who')), 'Picked up by Test Reviewer')
  assert.is(words(takeOver), 'Take over')
  assert.not(takeOver.closest('form').hasAttribute('hx-trigger'))
  assert.match(takeOver.closest('form').dataset.confirm, 'Test Reviewer')
  assert.match(words((await press(otherReviewer, takeOver)).qc('status-who')), 'Picked up by you')
})

test('Approve of one’s own submission says why it is off', {
  env: { REQUIRE_SECOND_REVIEWER: 'true' },
}, async ({ given, reviewer }) => {
  const file = await given.completeDraft()
  ok(await reviewer.post(`${file.url}/submit-for-review`))
  ok(await reviewer.post(`${file.url}/pickup`))
  const screen = await reviewer.fragment(file.url)
  assert.ok(screen.qc('action-approve').disabled)
  assert.match(words(screen.find('#why-not-approve')), 'another reviewer must approve')
})

test('a new title on a published file turns the badge to Needs updates at once', async ({
  given,
  editor,
}) => {
  const file = await given.publishedFile()
  const answer = await editor.submit(file.url, { 'langs.en.title': 'Closing your first round' }, 'PATCH')
  assert.is(words(answer.qc('status-badge')), 'Needs updates')
})

test('only the submitter gets a toast, once, when another’s edit sends the file back', async (world) => {
  const { editor, otherEditor } = world
  for (const open of [
    (file) => editor.fragment(file.url),
    (file) => editor.page(file.url),
    () => editor.page('/admin/founder-files'),
  ]) {
    const file = await world.given.submittedFile()
    await retitle(otherEditor, file, 'Closing your first round')
    assert.not((await otherEditor.page(file.url)).qc('toast'))
    const screen = await open(file)
    assert.is(words(screen.qc('status-badge')), 'Draft')
    assert.match(
      words(screen.qc('toast')),
      `File #0${file.fileNumber}, which you submitted, is back in draft: Second Editor`,
    )
    assert.not((await open(file)).qc('toast'))
  }
})

test.run()
