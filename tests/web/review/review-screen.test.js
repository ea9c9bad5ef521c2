import * as assert from 'uvu/assert'
import { content, ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { press, retitle, textsOf, words } from '../../support/workflow.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the review screen')

const fieldsOf = (screen) => screen.all('[data-qc="review-field"]').map((row) => row.dataset.field)
const rowOf = (screen, field) => screen.find(`[data-qc="review-field"][data-field="${field}"]`)

test('a first publication shows all of the file, unmarked, with its three previews', async ({
  given,
  reviewer,
}) => {
  const file = await given.fileUnderReview()
  const screen = await reviewer.page(`${file.url}/review`)
  assert.match(words(screen.qc('review-summary')), 'never been published')
  assert.match(words(rowOf(screen, 'langs.ar.title')), content.langs.ar.title)
  assert.match(words(rowOf(screen, 'learningPoints.2.fr')), content.learningPoints[2].fr)
  assert.is(words(rowOf(screen, 'sponsorId')), 'Sponsor Not set')
  assert.not(screen.find('ins, del'))
  const previews = screen.all('iframe').map((frame) => frame.getAttribute('src'))
  assert.equal(
    previews,
    ['en', 'ar', 'fr'].map((lang) => `${file.url}/preview/${lang}`),
  )
})

test('later, it shows only the net change since the last published version', async ({
  given,
  editor,
  reviewer,
}) => {
  const file = await given.publishedFile()
  ok(await editor.patch(file.url, { isGated: false }))
  await given.approved(file)
  assert.match(words((await reviewer.page(`${file.url}/review`)).qc('review-summary')), 'Nothing has changed')

  await retitle(editor, file, 'Planning your first round')
  await retitle(editor, file, 'Closing your first round')
  for (const readingTimeMinutes of [30, 12]) ok(await editor.patch(file.url, { readingTimeMinutes }))
  const screen = await reviewer.page(`${file.url}/review`)
  assert.equal(fieldsOf(screen), ['langs.en.title'])
  assert.equal(textsOf(screen.document, 'del, ins'), ['Raising', 'Closing'])
  assert.equal(ok(await reviewer.get(`${file.url}/review`)).changes, [
    { field: 'langs.en.title', fromValue: 'Raising your first round', toValue: 'Closing your first round' },
  ])
})

test('the published cover and PDF stand beside the new ones', async (world) => {
  const { editor, reviewer } = world
  const file = await world.given.publishedFile()
  ok(await editor.post(`${file.url}/revise`))
  for (const label of ['second', 'third'])
    ok(await editor.upload(`${file.url}/cover`, await makeImage({ label })))
  ok(await editor.upload(`${file.url}/pdf/fr`, await makePdf({ pages: 7 })))
  await world.runJobs()

  const screen = await reviewer.page(`${file.url}/review`)
  const links = screen.all('[data-qc="review-field"] a').map((link) => link.getAttribute('href'))
  assert.equal(
    links,
    ['cover/v1', 'cover/v3', 'pdf/fr/v1', 'pdf/fr/v2'].map((path) => `${file.url}/${path}`),
  )
  for (const link of links) assert.ok((await reviewer.get(link)).status < 400, link)
  assert.match(words(rowOf(screen, 'langs.fr.pdfUrl')), /Before .* 4 pages After .* 7 pages/)
})

test('Approve holds the revision that the reviewer saw', async ({ given, reviewer, lead }) => {
  const file = await given.fileUnderReview()
  const seen = await reviewer.page(`${file.url}/review`)
  await retitle(lead, file, 'Closing your first round')
  const refused = await press(reviewer, seen.qc('action-approve'))
  assert.is(refused.status, 409)
  assert.match(words(refused.qc('refusal')), 'changed since you loaded it')

  const approved = await press(reviewer, (await reviewer.fragment(`${file.url}/review`)).qc('action-approve'))
  assert.is(words(approved.find('#review [data-qc="status-badge"]')), 'Published')
})

test.run()
