import * as assert from 'uvu/assert'
import { restorePdfVersion } from '../../../src/actions/uploads/store-upload.ts'
import { keptVersions } from '../../../src/db/uploads/uploads.ts'
import { day, hour } from '../../../src/domain/time.ts'
import { assertStored, storedPaths } from '../../support/blobs.js'
import { acknowledged, fixtureBytes, ok } from '../../support/given.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('PDF versions')
const edition = (version) => makePdf({ pages: version, label: `Version ${version}` })

async function uploadVersions(world, file, from, to) {
  for (let version = from; version <= to; version++) {
    ok(await world.editor.upload(`${file.url}/pdf/en`, await edition(version)))
  }
}

async function inStorage(world, file) {
  return (await storedPaths(world, `${file.slug}/en/`)).map((path) => /v\d+(?=\.pdf)/.exec(path)[0]).join(' ')
}

async function download(world, file, version) {
  const { status, location } = await world.editor.get(`${file.url}/pdf/en/v${version}`)
  return status === 302 ? (await world.visitor.get(location)).bytes : status
}

/** A lead took v1, and five more versions have come since. */
async function fileWithOldLead(world) {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  ok(await world.editor.post(`${file.url}/revise`))
  await uploadVersions(world, file, 2, 6)
  return file
}

test('replacing a PDF keeps the previous one, and updates the same row', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  await uploadVersions(world, file, 1, 2)
  await assertStored(world, 'guide/en/v1.pdf', await edition(1))
  await assertStored(world, 'guide/en/v2.pdf', await edition(2))
  const rows = await world.db.selectFrom('FounderFileLang').selectAll().where('Lang', '=', 'en').execute()
  assert.equal(
    rows.map((row) => [row.PdfUrl, row.PageCount, row.FileSizeBytes]),
    [[world.app.blobs.urlOf('founder-files/guide/en/v2.pdf'), 2, (await edition(2)).length]],
  )
})

test('after the sixth upload only v2 to v6 are in storage, and other languages keep theirs', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  ok(await world.editor.upload(`${file.url}/pdf/fr`, await edition(1)))
  await uploadVersions(world, file, 1, 6)
  assert.is(await inStorage(world, file), 'v2 v3 v4 v5 v6')
  assert.equal(await storedPaths(world, 'guide/fr'), ['guide/fr/v1.pdf'])
  assert.equal(await download(world, file, 3), await edition(3))
  for (const version of [1, 7, 0, '99999999999', 'x']) assert.is(await download(world, file, version), 404)
  const listed = (await keptVersions(world.db, file.id)).map((v) => `${v.slot}${v.version} ${v.uploaderName}`)
  assert.equal(
    listed,
    ['en6', 'en5', 'en4', 'en3', 'en2', 'fr1'].map((name) => `${name} Test Editor`),
  )
})

test('a lead delivered while v3 was current still resolves when v6 is', async (world) => {
  const file = await world.given.completeDraft()
  await uploadVersions(world, file, 2, 3)
  await world.given.lead(await world.given.approved(file))
  await world.runJobs()
  ok(await world.editor.post(`${file.url}/revise`))
  await uploadVersions(world, file, 4, 6)
  const lead = await world.db.selectFrom('DownloadLead').selectAll().executeTakeFirst()
  assert.is(lead.PdfVersionDelivered, 3)
  assert.equal(await download(world, file, lead.PdfVersionDelivered), await edition(3))
})

test('an old version stays while a delivery is pending and its link is live, and then goes', async (world) => {
  const file = await fileWithOldLead(world)
  await world.advance(40 * day)
  await world.runJobs()
  await world.advance(30 * day - hour)
  await world.runJobs()
  await assertStored(world, `${file.slug}/en/v1.pdf`, (await fixtureBytes()).en)
  await world.advance(2 * hour)
  await world.runJobs()
  assert.is(await inStorage(world, file), 'v2 v3 v4 v5 v6')
})

test('a lead holds only its own version, and not once the links are revoked', async (world) => {
  const file = await fileWithOldLead(world)
  await uploadVersions(world, file, 7, 7)
  await world.runJobs()
  assert.is(await inStorage(world, file), 'v1 v3 v4 v5 v6 v7')
  ok(await world.editor.post(`${file.url}/archive`, { ...acknowledged, revokeLinks: true }))
  await world.advance(hour)
  await world.runJobs()
  assert.is(await inStorage(world, file), 'v3 v4 v5 v6 v7')
})

test('versions end at 255', async (world) => {
  const file = await world.given.draft()
  await uploadVersions(world, file, 1, 1)
  await world.db.updateTable('FounderFileAsset').set({ Version: 254 }).execute()
  assert.is(ok(await world.editor.upload(`${file.url}/pdf/en`, await edition(2))).langs.en.pdfVersion, 255)
  const answer = await world.editor.upload(`${file.url}/pdf/en`, await edition(3))
  assert.equal([answer.status, answer.errors], [422, ['langs.en.pdfUrl:VERSION_LIMIT_REACHED']])
  assert.match(answer.json.message, 'v255')
})

test('uploads that race for one language each get a version of their own', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  const pdfs = await Promise.all([1, 2, 3, 4].map(edition))
  const answers = await Promise.all(pdfs.map((pdf) => world.editor.upload(`${file.url}/pdf/en`, pdf)))
  await world.runJobs()
  assert.is(await inStorage(world, file), 'v1 v2 v3 v4')
  for (const [place, answer] of answers.entries()) {
    await assertStored(world, `guide/en/v${ok(answer).langs.en.pdfVersion}.pdf`, pdfs[place])
  }
})

test('a stale revision conflicts only when that PDF has changed since', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  await uploadVersions(world, file, 1, 1)
  const send = async (lang) => {
    const body = new FormData()
    body.set('file', new Blob([await edition(2)]), 'guide.pdf')
    body.set('revision', file.revision)
    return world.otherEditor.request('POST', `${file.url}/pdf/${lang}`, { body })
  }
  assert.equal((await send('en')).errors, ['langs.en.pdfUrl:EDIT_CONFLICT'])
  ok(await send('fr'))
  assert.equal(await storedPaths(world), ['guide/en/v1.pdf', 'guide/fr/v1.pdf'])
})

test('a kept version comes back as a new one, and a purged one is refused', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  await uploadVersions(world, file, 1, 6)
  const restore = (version) => restorePdfVersion(world.app, world.otherEditor.admin, file.id, 'en', version)
  assert.is((await restore(1).catch((refusal) => refusal)).code, 'VERSION_NOT_KEPT')
  const { pdf } = (await restore(2)).langs.en
  assert.equal([pdf.version, pdf.pageCount, pdf.uploadedBy], [7, 2, world.otherEditor.admin.id])
  await assertStored(world, 'guide/en/v7.pdf', await edition(2))
  assert.is(await inStorage(world, file), 'v3 v4 v5 v6 v7')
  assert.is((await restore(7)).langs.en.pdf.version, 7)
})

test.run()
