import { readdir, utimes } from 'node:fs/promises'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { duplicateFile } from '../../../src/actions/files/duplicate-file.ts'
import { hardDelete } from '../../../src/actions/files/hard-delete.ts'
import { sweepStorage } from '../../../src/actions/uploads/clean-up.ts'
import { restorePdfVersion } from '../../../src/actions/uploads/store-upload.ts'
import { day } from '../../../src/domain/time.ts'
import { assertStored, storedPaths, uploadTraces } from '../../support/blobs.js'
import { press } from '../../support/editor-form.js'
import { acknowledged, fixtureBytes, ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Duplicate')

async function duplicate({ editor }, file) {
  const answer = await editor.post(`${file.url}/duplicate`)
  assert.is(answer.status, 201)
  return { ...answer.json, url: `/admin/founder-files/${answer.json.id}` }
}

async function ageBlobs({ dataDir }) {
  const folder = join(dataDir, 'blobs')
  for (const name of await readdir(folder, { recursive: true })) await utimes(join(folder, name), 0, 0)
}

test('it is a new draft with the content, and none of the past', async (world) => {
  const { given, editor, reviewer, db } = world
  const sponsor = await given.sponsor()
  const fields = { slug: 'guide', isFeatured: true, previewPages: 1, sponsorId: sponsor.id }
  const draft = await given.completeDraft(fields)
  const pdf = await makePdf({ pages: 2, label: 'Quokka' })
  ok(await editor.upload(`${draft.url}/pdf/en`, pdf))
  ok(await editor.upload(`${draft.url}/og-image`, await makeImage({ width: 1200, height: 630 })))
  ok(await reviewer.post(`${draft.url}/comments`, { field: 'slug', body: 'Too short.' }))
  const original = await given.approved(draft)
  await given.lead(original)
  await world.drawPages()

  const copy = await duplicate({ editor: reviewer }, original)
  const { slug, fileNumber, status, isFeatured, publishedAt, createdBy, leftOut } = copy
  assert.equal(
    [slug, fileNumber, status, isFeatured, publishedAt, createdBy, leftOut],
    ['guide-2', original.fileNumber + 1, 'draft', false, null, reviewer.admin.id, []],
  )
  const contentOf = (file) => [
    ['category', 'topics', 'sponsorId', 'readingTimeMinutes', 'previewPages'].map((key) => file[key]),
    Object.values(file.langs).map(({ pdfUrl, pdfVersion, ...rest }) => rest),
    file.learningPoints.map(({ id, ...texts }) => texts),
  ]
  assert.equal(contentOf(await given.reloaded(copy)), contentOf(original))
  assert.equal(
    await storedPaths(world, 'guide-2/'),
    ['ar/v1.pdf', 'cover.jpg', 'en/v1.pdf', 'fr/v1.pdf', 'og.jpg'].map((name) => `guide-2/${name}`),
  )
  await assertStored(world, 'guide-2/en/v1.pdf', pdf)
  for (const part of ['leads', 'comments']) assert.is(ok(await editor.get(`${copy.url}/${part}`)).total, 0)
  const log = await db
    .selectFrom('FounderFileAuditLog')
    .selectAll()
    .where('FounderFileId', '=', copy.id)
    .execute()
  assert.equal(
    log.filter((row) => row.EventType !== 'field-change').map((row) => [row.Action, row.Reason]),
    [['duplicate', 'guide']],
  )
  assert.match((await editor.page(`${copy.url}/history`)).text, 'created the file by duplicating another')
  assert.is((await given.reloaded(original)).revision, original.revision)

  const found = async () =>
    ok(await world.visitor.get('/founder-files?q=quokka'))
      .items.map((item) => item.slug)
      .sort()
  await world.drawPages()
  assert.is((await editor.get(`${copy.url}/pdf/en/v1/pages/2`)).status, 200)
  assert.equal(await found(), ['guide'])
  ok(await editor.patch(copy.url, { slug: 'guide-2027' }))
  await given.approved(copy)
  await world.runJobs()
  assert.equal(await found(), ['guide', 'guide-2027'])
})

test('its blobs outlive the original’s rename, new versions and hard delete', async (world) => {
  const { given, editor } = world
  const original = await given.completeDraft({ slug: 'guide' })
  const copy = await duplicate(world, original)
  ok(await editor.patch(original.url, { slug: 'renamed' }))
  ok(await editor.upload(`${original.url}/cover`, await makeImage({ label: 'new' })))
  ok(await editor.upload(`${original.url}/pdf/en`, await makePdf({ label: 'new' })))
  await world.drawPages()
  ok(await editor.post(`${original.url}/archive`, acknowledged))
  await world.advance(400 * day)
  const fromArchive = await duplicate(world, original)
  assert.equal([fromArchive.status, fromArchive.archivedAt], ['draft', null])

  assert.is((await hardDelete(world.app, world.superAdmin.admin, original.id)).obstacle, null)
  await world.runJobs()
  const bytes = await fixtureBytes()
  await assertStored(world, 'guide-2/cover.jpg', bytes.cover)
  await assertStored(world, 'guide-2/en/v1.pdf', bytes.en)
  assert.is((await editor.get(`${copy.url}/pdf/ar/v1/pages/1`)).status, 200)
  for (const file of [copy, fromArchive]) ok(await editor.post(`${file.url}/submit-for-review`))
  assert.is((await editor.post(`${original.url}/duplicate`)).status, 404)
})

test('an ended sponsor, malware and a lost blob are left out and named, and an open scan starts again', async (world) => {
  const { given, editor, db, app } = world
  const sponsor = await given.sponsor({ contractEnd: '2026-03-31' })
  const original = await given.completeDraft({ slug: 'guide', sponsorId: sponsor.id })
  for (const [slot, ScanStatus] of Object.entries({ cover: 'clean', en: 'malicious', ar: 'pending' }))
    await db.updateTable('FounderFileAsset').set({ ScanStatus }).where('Slot', '=', slot).execute()
  await app.blobs.delete('founder-files/guide/fr/v1.pdf')
  await world.advance(60 * day)

  const scanning = { ...app, settings: { ...app.settings, malwareScanner: 'defender' } }
  const { file, leftOut } = await duplicateFile(scanning, editor.admin, 'guide')
  assert.equal(leftOut, [
    { field: 'sponsorId', reason: 'contract' },
    { field: 'langs.en.pdfUrl', reason: 'malware' },
    { field: 'langs.fr.pdfUrl', reason: 'missing' },
  ])
  assert.equal([file.sponsorId, file.cover.scan, file.langs.ar.pdf.scan], [null, 'clean', 'pending'])
  assert.equal(await storedPaths(world, 'guide-2/'), ['guide-2/ar/v1.pdf', 'guide-2/cover.jpg'])

  const answer = await editor.submit(`${original.url}/duplicate`)
  const toast = (await editor.page(answer.headers.get('HX-Redirect'))).qc('toast').textContent
  assert.match(
    toast,
    /Sponsor was not copied: the contract.*English\) was not copied: it holds malware.*French\).*missing/,
  )
})

test('duplicates made together get their own numbers and slugs, and an untitled one is named by its title', async (world) => {
  const original = await world.given.completeDraft({ slug: 'a'.repeat(120) })
  const copies = await Promise.all([1, 2, 3].map(() => duplicate(world, original)))
  assert.equal(copies.map(({ fileNumber }) => fileNumber).sort(), [2, 3, 4])
  assert.equal(
    copies.map(({ slug }) => slug).sort(),
    [2, 3, 4].map((n) => `${'a'.repeat(118)}-${n}`),
  )

  const untitled = await duplicate(world, await world.given.draft())
  assert.is(untitled.slug, 'file-6')
  assert.is(
    ok(await world.editor.patch(untitled.url, { langs: { en: { title: 'A first title' } } })).slug,
    'a-first-title',
  )
})

test('the first new English title makes the slug, unless someone has set one', async (world) => {
  const { editor, given } = world
  const copy = await duplicate(world, await given.completeDraft({ slug: 'guide' }))
  const save = async (typed) => {
    assert.is((await press(editor, await editor.page(copy.url), 'save', typed)).status, 200)
    return (await given.reloaded(copy)).slug
  }
  assert.is(await save({ readingTimeMinutes: '9' }), 'guide-2')
  const named = await duplicate(world, copy)
  assert.is(named.slug, 'guide-2-2')
  assert.is(await save({ 'langs.en.title': 'The guide for 2027' }), 'the-guide-for-2027')
  await assertStored(world, 'the-guide-for-2027/en/v1.pdf', (await fixtureBytes()).en)
  assert.is(await save({ 'langs.en.title': 'The guide for 2028' }), 'the-guide-for-2027')

  ok(await editor.patch(named.url, { slug: 'mine' }))
  assert.is(ok(await editor.patch(named.url, { langs: { en: { title: 'Another title' } } })).slug, 'mine')
})

test('a stop after some copying makes no file and uses no number, and the sweep removes the copies', async (world) => {
  const { app, editor } = world
  const original = await world.given.completeDraft()
  const before = await uploadTraces(world)
  let copied = 0
  const copy = (from, to) => (++copied < 4 ? app.blobs.copy(from, to) : Promise.reject(new Error('Stopped')))
  const failure = await duplicateFile(
    { ...app, blobs: { ...app.blobs, copy } },
    editor.admin,
    original.id,
  ).catch((error) => error)
  assert.is(failure.message, 'Stopped')
  assert.is((await storedPaths(world, '_incoming/')).length, 3)
  await ageBlobs(world)
  await sweepStorage(app)
  assert.equal(await uploadTraces(world), before)
  assert.is((await duplicate(world, original)).fileNumber, 2)
})

test('a copy has its row before the sweep can take the lease, for Duplicate and for Put back', async (world) => {
  const { app, editor } = world
  const original = await world.given.completeDraft()
  ok(await editor.upload(`${original.url}/pdf/en`, await makePdf({ label: 'new' })))
  const steps = []
  const db = app.db.withPlugin({
    transformQuery({ node }) {
      const text = JSON.stringify(node)
      if (node.kind === 'InsertQueryNode' && text.includes('"FounderFileAsset"')) steps.push('row')
      if (text.includes('"storage-lease"') && text.includes('"value":null') && text.includes('"like"'))
        steps.push('release')
      return node
    },
    transformResult: async ({ result }) => result,
  })
  await restorePdfVersion({ ...app, db }, editor.admin, original.id, 'en', 1)
  assert.is(steps.splice(0).join(), 'row,release,release')
  await duplicateFile({ ...app, db }, editor.admin, original.id)
  assert.is(steps.join(), 'row,row,row,row,release,release')
})

test.run()
