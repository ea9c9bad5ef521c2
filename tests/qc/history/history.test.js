import * as assert from 'uvu/assert'
import { appendAudit } from '../../../src/db/history/audit.ts'
import { auditEventTypes } from '../../../src/domain/history/audit.ts'
import { acknowledged, ok, rejectComment } from '../../support/given.js'
import { historyEntry, retitle, setLanguage, textsOf, words } from '../../support/workflow.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('History')

const sentencesOf = async (client, file) =>
  textsOf((await client.fragment(`${file.url}/history`)).document, '[data-qc="history-sentence"]')

test('a new title is a field change with both values, and reads as a sentence with a diff', async ({
  given,
  editor,
}) => {
  const file = await given.draft({ langs: { en: { title: 'Raising your first round' } } })
  await retitle(editor, file, 'Raising your second round')
  const [newest] = ok(await editor.get(`${file.url}/history`)).items
  assert.equal(newest, {
    ...newest,
    occurredAt: startOfTests,
    actorId: editor.admin.id,
    actorName: 'Test Editor',
    eventType: 'field-change',
    field: 'langs.en.title',
    fromValue: 'Raising your first round',
    toValue: 'Raising your second round',
    reason: null,
  })
  const entry = (await editor.page(`${file.url}?tab=history`)).qc('history-entry')
  assert.match(words(entry), 'Test Editor changed Title (English).')
  assert.equal([textsOf(entry, 'del'), textsOf(entry, 'ins')], [['first'], ['second']])
})

test('a rejection is a status transition with its comment', async ({ given, editor }) => {
  const file = await given.rejectedFile()
  const [{ eventType, reason }] = ok(await editor.get(`${file.url}/history`)).items
  assert.equal([eventType, reason], ['status-transition', rejectComment])
  const entry = (await editor.fragment(`${file.url}/history`)).qc('history-entry')
  assert.equal(textsOf(entry, '.badge, blockquote'), ['Under review', 'Needs updates', rejectComment])
})

test('each step of the workflow has a sentence of its own', async ({ given, editor, reviewer, lead }) => {
  const file = await given.fileUnderReview()
  const act = async (client, action, body) => ok(await client.post(`${file.url}/${action}`, body))
  await act(lead, 'pickup')
  await act(lead, 'withdraw')
  await act(editor, 'submit-for-review')
  await retitle(reviewer, file, 'Closing your first round')
  await given.approved(file)
  await act(editor, 'revise')
  await act(editor, 'archive', acknowledged)
  await act(editor, 'restore')
  assert.equal((await sentencesOf(editor, file)).slice(0, 11).reverse(), [
    'Test Lead took over the review.',
    'Test Lead withdrew it from review.',
    'Test Editor submitted it for review.',
    'Test Reviewer changed Title (English).',
    'An edit by Test Reviewer sent it back to draft.',
    'Test Editor submitted it for review.',
    'Test Reviewer picked it up for review.',
    'Test Reviewer approved and published it.',
    'Test Editor took it offline to revise it.',
    'Test Editor archived it.',
    'Test Editor restored it from the archive.',
  ])
})

test('every kind of event is worded in each language', async (world) => {
  const { editor } = world
  const file = await world.given.draft()
  const samples = {
    'status-transition': { action: 'edit', fromValue: 'published', toValue: 'needs-updates' },
    'field-change': { field: 'isGated', fieldKey: 'isGated', fromValue: 'true', toValue: 'false' },
    'review-picked-up': { action: 'pickup', fromValue: 'ready-for-review', toValue: 'under-review' },
    restored: { action: 'restore', fromValue: 'archived', toValue: 'draft' },
    'banner-dismissed': { action: 'dismiss-banner' },
    'translation-confirmed': { field: 'langs.ar.title', fieldKey: 'langs.ar.title' },
    'leads-exported': { fromValue: '2026-03-01', toValue: null },
    'delivery-given-up': { field: 'lead-email', reason: 'No such mailbox' },
    'approval-scheduled': { toValue: startOfTests },
    'approval-cancelled': { fromValue: startOfTests },
    'approval-failed': { fromValue: startOfTests },
  }
  const entries = auditEventTypes.map((eventType) => ({ eventType, ...samples[eventType] }))
  await appendAudit(world.db, { file, actor: editor.admin, now: startOfTests }, entries)

  const english = await sentencesOf(editor, file)
  assert.ok(english.includes('Test Editor exported the leads from 1 March 2026.'))
  assert.ok(english.includes('Test Editor confirmed that Title (Arabic) still matches the English.'))
  await setLanguage(world, editor, 'fr')
  const french = await sentencesOf(editor, file)
  assert.is(new Set([...english, ...french]).size, 2 * (entries.length + 1))
  await setLanguage(world, editor, 'ar')
  for (const sentence of await sentencesOf(editor, file))
    assert.not.match(sentence.replace('Test Editor', ''), /[a-z]/i)
})

test('names stand in for ids and slugs', async (world) => {
  const { editor } = world
  const [file, sponsor] = [await world.given.completeDraft(), await world.given.sponsor()]
  const [first, , third] = file.learningPoints
  ok(
    await editor.patch(file.url, {
      category: 'legal',
      sponsorId: sponsor.id,
      learningPoints: [first, third],
    }),
  )
  const shown = async (field) => textsOf(await historyEntry(editor, file, field), 'del, ins')
  assert.equal(await shown('category'), ['Funding', 'Legal'])
  assert.equal(await shown('sponsorId'), ['Sample Bank'])
  assert.equal(await shown('learningPoints'), ['Whom to approach first'])
  assert.not.match(
    words((await editor.fragment(`${file.url}/history`)).find('#history')),
    /[\da-f]{8}-|early-stage/,
  )

  await setLanguage(world, editor, 'ar')
  assert.equal(await shown('sponsorId'), [sponsor.nameAr])
})

test('History is paged, and a longer page takes no more queries', async (world) => {
  const { editor } = world
  const file = await world.given.draft()
  const url = `${file.url}/history`
  const queries = () => world.countQueries(() => editor.fragment(url))
  const few = await queries()
  for (let minutes = 1; minutes <= 54; minutes++)
    ok(await editor.patch(file.url, { readingTimeMinutes: minutes }))
  assert.is(await queries(), few)

  const next = (await editor.fragment(url)).find('[rel="next"]').getAttribute('href')
  const { items, total } = ok(await editor.get(next))
  assert.equal([total, items.map(({ toValue }) => toValue)], [55, ['4', '3', '2', '1', 'draft']])
  assert.is((await editor.page(next)).all('[data-qc="history-entry"]').length, 5)
  assert.ok((await editor.fragment(`${url}?page=9`)).find('.empty'))
})

test.run()
