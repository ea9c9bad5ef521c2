import * as assert from 'uvu/assert'
import { acknowledged, ok } from '../../support/given.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('Archive and restore')

async function rowCounts(db) {
  const tables = [
    'FounderFile',
    'FounderFileLang',
    'FounderFileTopic',
    'FounderFileLearningPoint',
    'FounderFileAsset',
    'DownloadLead',
  ]
  const rows = await Promise.all(tables.map((table) => db.selectFrom(table).selectAll().execute()))
  return rows.map((found) => found.length)
}

test('the server wants both acknowledgements', async ({ given, editor }) => {
  const { url } = await given.draft()
  assert.equal((await editor.post(`${url}/archive`)).errors, [
    'acknowledgeRemoval:ACKNOWLEDGEMENT_REQUIRED',
    'acknowledgeRestoreWindow:ACKNOWLEDGEMENT_REQUIRED',
  ])
  const half = await editor.post(`${url}/archive`, {
    acknowledgeRemoval: true,
    acknowledgeRestoreWindow: 'false',
  })
  assert.equal([half.status, half.errors], [422, ['acknowledgeRestoreWindow:ACKNOWLEDGEMENT_REQUIRED']])
})

test('Archive stamps the file, audits its reason, and deletes nothing', async (world) => {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  await world.runJobs()
  const before = await rowCounts(world.db)

  let archived
  const statements = await world.statementsOf(async () => {
    archived = ok(await world.editor.post(`${file.url}/archive`, { ...acknowledged, reason: 'Out of date' }))
  })
  assert.ok(statements.includes('UpdateQueryNode'))
  assert.not(statements.includes('DeleteQueryNode'))
  assert.equal(await rowCounts(world.db), before)
  assert.equal([archived.archivedAt, archived.archivedBy], [startOfTests, world.editor.admin.id])
  assert.is(ok(await world.editor.get(`${file.url}/history`)).items[0].reason, 'Out of date')
  assert.is((await world.events()).at(-1).type, 'founder-file.archived')
})

test('a pending delivery blocks Archive until its email is sent', async ({ given, editor, runJobs }) => {
  const file = await given.publishedFile()
  await given.lead(file)
  await given.lead(file)
  const answer = await editor.post(`${file.url}/archive`, acknowledged)
  assert.equal([answer.status, answer.json.code, answer.json.count], [409, 'PENDING_DELIVERIES', 2])
  assert.equal((await given.reloaded(file)).allowedActions, ['revise'])
  await runJobs()
  ok(await editor.post(`${file.url}/archive`, acknowledged))
})

test('an edit of an archived file answers 410 with the last day to restore', async ({ given, editor }) => {
  const file = await given.archivedFile()
  const answer = await editor.patch(`/admin/founder-files/${file.slug}`, { readingTimeMinutes: 5 })
  assert.equal(
    [answer.status, answer.json.code, answer.json.restorableUntil],
    [410, 'FILE_ARCHIVED', '2026-06-08T23:59:59.999Z'],
  )
  assert.is(file.restorableUntil, answer.json.restorableUntil)
})

test('Restore is open to the end of day 90 in UTC, and clears the stamps', async ({
  given,
  editor,
  setClock,
}) => {
  const file = await given.archivedFile()
  await setClock('2026-06-09T00:00:00Z')
  const late = await editor.post(`${file.url}/restore`)
  assert.equal([late.status, late.json.code], [410, 'RESTORE_WINDOW_CLOSED'])
  assert.equal((await given.reloaded(file)).allowedActions, [])

  await setClock('2026-06-08T23:59:59Z')
  const restored = ok(await editor.post(`${file.url}/restore`))
  assert.equal([restored.status, restored.archivedAt, restored.archivedBy], ['draft', null, null])
  assert.is(ok(await editor.get(`${file.url}/history`)).items[0].eventType, 'restored')
})

test('Archive frees the featured slot, with an audit row', async ({ given, editor }) => {
  const file = await given.archivedFile({ isFeatured: true })
  const row = ok(await editor.get(`${file.url}/history`)).items[1]
  assert.equal([row.field, row.fromValue, row.toValue], ['isFeatured', 'true', 'false'])
  assert.ok((await given.draft({ category: file.category, isFeatured: true })).isFeatured)
})

test('the sponsor is told by email', async ({ given, runJobs, mail }) => {
  const sponsor = await given.sponsor()
  await given.archivedFile({ sponsorId: sponsor.id })
  await runJobs()
  const mails = (await mail()).filter(({ to }) => to === sponsor.contactEmail)
  assert.is(mails.length, 1)
  assert.match(
    mails[0].text,
    'File Raising your first round has been archived. Lead routing for this file has stopped.',
  )
})

test('the sponsor’s email holds no title that was never approved', async ({
  given,
  editor,
  runJobs,
  mail,
}) => {
  const sponsor = await given.sponsor()
  const file = await given.publishedFile({ sponsorId: sponsor.id })
  const edition = { title: 'An unreviewed title' }
  ok(await editor.patch(file.url, { langs: { en: edition, ar: edition, fr: edition } }))
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  await runJobs()
  const { subject, text } = (await mail()).find(({ to }) => to === sponsor.contactEmail)
  assert.not.match(subject + text, 'unreviewed')
  assert.match(text, file.langs.fr.title)
})

test('the sponsor’s email names a file that was never published by its number', async ({
  given,
  editor,
  runJobs,
  mail,
}) => {
  const sponsor = await given.sponsor()
  const file = await given.completeDraft({ sponsorId: sponsor.id })
  ok(await editor.post(`${file.url}/archive`, acknowledged))
  await runJobs()
  const { subject, text, html } = (await mail()).find(({ to }) => to === sponsor.contactEmail)
  assert.match(text, 'File #01 has been archived. Lead routing for this file has stopped.')
  for (const name of [file.slug, ...Object.values(file.langs).map(({ title }) => title)])
    assert.not.match(subject + text + html, name)
})

test.run()
