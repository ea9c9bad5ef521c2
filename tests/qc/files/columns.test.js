import * as assert from 'uvu/assert'
import { content, fixtureBytes, ok } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('The specified columns, changed by SQL')

const setFile = (db, values) => db.updateTable('FounderFile').set(values).execute()
const setFrench = (db, values) =>
  db.updateTable('FounderFileLang').set(values).where('Lang', '=', 'fr').execute()
const all = (db, table) => db.selectFrom(table).selectAll().execute()

test('the gate refuses a NULL CoverImageUrl or PdfUrl, until there is a new upload', async (world) => {
  const { db, editor } = world
  const file = await world.given.completeDraft()
  await setFile(db, { CoverImageUrl: null })
  await setFrench(db, { PdfUrl: null })
  // A rename moves the blobs, and must not fill the columns again.
  const { coverImageUrl, langs } = ok(await editor.patch(file.url, { slug: 'renamed' }))
  await world.runJobs()
  assert.equal([coverImageUrl, langs.fr.pdfUrl], [null, null])
  assert.equal((await editor.post(`${file.url}/submit-for-review`)).errors, [
    'coverImageUrl:REQUIRED',
    'langs.fr.pdfUrl:REQUIRED',
  ])

  const { cover, fr } = await fixtureBytes()
  ok(await editor.upload(`${file.url}/cover`, cover))
  ok(await editor.upload(`${file.url}/pdf/fr`, fr))
  ok(await editor.post(`${file.url}/submit-for-review`))
})

test('Approve refuses a URL that points to no blob, and takes one whose host has changed', async (world) => {
  const { db, reviewer } = world
  const file = await world.given.fileUnderReview()
  await setFile(db, { CoverImageUrl: file.coverImageUrl.replace('cover.jpg', 'gone.jpg') })
  assert.equal((await reviewer.post(`${file.url}/approve`)).errors, ['coverImageUrl:BLOB_MISSING'])
  await setFile(db, { CoverImageUrl: file.coverImageUrl.replace(world.url, 'https://old.example.com') })
  ok(await reviewer.post(`${file.url}/approve`))
})

test('a language whose row was deleted fails the gate, and a save brings the row back', async (world) => {
  const file = await world.given.completeDraft()
  await world.db.deleteFrom('FounderFileLang').where('Lang', '=', 'fr').execute()
  assert.ok(
    (await world.editor.post(`${file.url}/submit-for-review`)).errors.includes('langs.fr.title:REQUIRED'),
  )
  ok(await world.editor.patch(file.url, { langs: { fr: content.langs.fr } }))
  assert.is((await world.given.reloaded(file)).langs.fr.title, content.langs.fr.title)
})

test('Status alone locks the slug', async ({ given, db, editor }) => {
  const file = await given.completeDraft()
  await setFile(db, { Status: 'published' })
  assert.equal((await editor.patch(file.url, { slug: 'renamed' })).errors, ['slug:FIELD_LOCKED'])
})

test('deleting a sponsor unlinks its file, and keeps its leads and billing lines', async (world) => {
  const { given, db, editor, lead } = world
  const sponsor = await given.sponsor({ monthlyFee: 31_000 })
  const file = await given.publishedFile()
  ok(await editor.patch(file.url, { sponsorId: sponsor.id }))
  await given.approved(file)
  await given.lead(file, { consentPartners: true })

  await db.deleteFrom('FounderFileSponsor').execute()
  await world.runJobs()
  assert.is((await given.reloaded(file)).sponsorId, null)
  assert.is(ok(await editor.get(`${file.url}/leads`)).total, 1)
  const [line] = ok(await lead.get('/admin/billing')).items
  assert.equal([line.sponsorId, line.sponsorName, line.amount], [sponsor.id, null, 22_000])
  assert.match((await lead.page('/admin/billing')).qc('billing-line').textContent, 'Deleted sponsor')
  for (const path of [
    file.url,
    `${file.url}/history`,
    file.publicUrl,
    '/admin/billing.csv',
    '/admin/insights',
  ])
    assert.is((await lead.page(path)).status, 200, path)
})

test('deleting a topic, and then a file with no leads, is stopped by no table of ours', async (world) => {
  const { given, db } = world
  const file = await given.submittedFile()
  ok(await world.otherEditor.patch(file.url, { sponsorId: (await given.sponsor()).id }))
  await world.otherEditor.submit(`${file.url}/presence`)
  const children = ['Asset', 'AuditLog', 'Event', 'Notice', 'Presence', 'BillingAdjustment', 'LearningPoint']
  const counts = () => Promise.all(children.map(async (name) => (await all(db, `FounderFile${name}`)).length))
  assert.not((await counts()).includes(0))

  await db.deleteFrom('Topic').execute()
  assert.equal((await given.reloaded(file)).topics, [])
  await db.deleteFrom('FounderFile').execute()
  assert.equal(
    await counts(),
    children.map(() => 0),
  )
})

test('a published file with neither shows the fallback cover, and offers no download', async (world) => {
  const file = await world.given.publishedFile()
  await setFile(world.db, { CoverImageUrl: null })
  await setFrench(world.db, { PdfUrl: null })
  const page = await world.visitor.page(`/fr${file.publicUrl}`)
  assert.ok(page.qc('fallback-cover'))
  assert.not(page.find(`a[href$="/download"]`))
  assert.ok((await world.visitor.page(file.publicUrl)).find(`a[href$="/download"]`))
})

test('Status alone closes an archived file to edits and uploads', async ({ given, db, editor }) => {
  const file = await given.completeDraft()
  await setFile(db, { Status: 'archived' })
  assert.is((await editor.patch(file.url, { readingTimeMinutes: 4 })).status, 410)
  assert.is((await editor.upload(`${file.url}/pdf/en`, (await fixtureBytes()).en)).status, 410)
})

test('the gate refuses texts that are empty or blank, and a sixth learning point', async ({
  given,
  db,
  editor,
}) => {
  const file = await given.completeDraft()
  await setFrench(db, { Title: '', Subtitle: '   ' })
  await db.updateTable('FounderFileLearningPoint').set({ TextAr: '' }).where('OrderIndex', '=', 1).execute()
  const extra = { FounderFileId: file.id, OrderIndex: 5, TextEn: 'More', TextAr: 'More', TextFr: 'More' }
  await db.insertInto('FounderFileLearningPoint').values([extra, extra, extra]).execute()
  assert.equal((await editor.post(`${file.url}/submit-for-review`)).errors, [
    'learningPoints:TOO_MANY',
    'learningPoints.0.ar:REQUIRED',
    'langs.fr.title:REQUIRED',
    'langs.fr.subtitle:REQUIRED',
  ])
})

test.run()
