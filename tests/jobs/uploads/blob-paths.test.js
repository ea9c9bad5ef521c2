import { randomUUID } from 'node:crypto'
import { mkdir, utimes, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import * as assert from 'uvu/assert'
import { deleteUnusedBlobs } from '../../../src/actions/uploads/clean-up.ts'
import { readUpload } from '../../../src/actions/uploads/read-upload.ts'
import { removeOgImage, uploadFolder } from '../../../src/actions/uploads/store-upload.ts'
import { findFile } from '../../../src/db/files/load-file.ts'
import { hour } from '../../../src/domain/time.ts'
import { Unavailable } from '../../../src/services/failures.ts'
import { assertStored, storedPaths, temporaryUploads } from '../../support/blobs.js'
import { fixtureBytes, ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('blob paths')
const pathsUnder = (slug) => [`${slug}/cover.jpg`, `${slug}/en/v1.pdf`]

async function draftWithUploads(world, slug) {
  const file = await world.given.draft({ slug })
  const [cover, pdf] = [await makeImage({ label: file.id }), await makePdf({ label: file.id })]
  ok(await world.editor.upload(`${file.url}/cover`, cover))
  ok(await world.editor.upload(`${file.url}/pdf/en`, pdf))
  return { ...file, cover, pdf }
}

/** Both uploads are readable at the places that the rows, and the specified URL columns, name. */
async function assertWhole(world, file) {
  const { cover, langs } = await findFile(world.db, file.id)
  await assertStored(world, cover.path.replace('founder-files/', ''), file.cover)
  await assertStored(world, langs.en.pdf.path.replace('founder-files/', ''), file.pdf)
  const columns = await world.db
    .selectFrom('FounderFile')
    .innerJoin('FounderFileLang', 'FounderFileId', 'Id')
    .select(['CoverImageUrl', 'PdfUrl'])
    .where('Id', '=', file.id)
    .where('Lang', '=', 'en')
    .executeTakeFirst()
  assert.equal(Object.values(columns), [cover.path, langs.en.pdf.path].map(world.app.blobs.urlOf))
}

/** Storage fails from its `step`-th chance on: each copy and delete has one before its effect and one after. */
async function failingFrom(world, step, work) {
  const working = world.app.blobs
  let chances = 0
  const chance = () => {
    if (chances++ >= step) throw new Unavailable('Storage is down.')
  }
  const failing =
    (method) =>
    async (...args) => {
      chance()
      await working[method](...args)
      chance()
    }
  world.app.blobs = { ...working, copy: failing('copy'), delete: failing('delete') }
  await work().finally(() => Object.assign(world.app, { blobs: working }))
  return chances > step
}

const rename = async (world, file, slug) => ok(await world.editor.patch(file.url, { slug }))

test('blobs follow a new slug, and the move is no edit', async (world) => {
  const file = await draftWithUploads(world, 'before')
  const { revision } = await rename(world, file, 'after')
  await world.runJobs()
  assert.equal(await storedPaths(world), pathsUnder('after'))
  await assertWhole(world, file)
  assert.is((await world.given.reloaded(file)).revision, revision)
})

test('wherever a move stops, the rows point at the bytes, and a later rename leaves nothing behind', async (world) => {
  const file = await draftWithUploads(world, 'start')
  let step = 0
  const interrupted = async () => {
    await rename(world, file, `halfway-${step}`)
    await world.runJobs()
  }
  for (; await failingFrom(world, step, interrupted); step++) {
    await assertWhole(world, file)
    await rename(world, file, `end-${step}`)
    await world.runJobs()
    assert.equal(await storedPaths(world), pathsUnder(`end-${step}`))
  }
  assert.is(step, 8)
})

test('a file that takes a slug just given up does not touch the blobs still under it', async (world) => {
  const first = await draftWithUploads(world, 'wanted')
  await failingFrom(world, 0, () => rename(world, first, 'moved-on'))
  const second = await draftWithUploads(world, 'wanted')
  await assertStored(world, 'wanted/en/v1.pdf', second.pdf)
  await assertWhole(world, first)
  await world.runJobs()
  assert.equal(await storedPaths(world), [...pathsUnder('moved-on'), ...pathsUnder('wanted')])
  for (const file of [first, second]) await assertWhole(world, file)
})

test('two drafts can swap slugs', async (world) => {
  const [a, b] = [await draftWithUploads(world, 'aaa'), await draftWithUploads(world, 'bbb')]
  await failingFrom(world, 0, async () => {
    await rename(world, a, 'spare')
    await rename(world, b, 'aaa')
    await rename(world, a, 'bbb')
  })
  await world.runJobs()
  assert.equal(await storedPaths(world), [...pathsUnder('aaa'), ...pathsUnder('bbb')])
  await assertStored(world, 'bbb/cover.jpg', a.cover)
  for (const file of [a, b]) await assertWhole(world, file)
})

test('the last approved cover is kept until the next approval, and no other', async (world) => {
  const file = await world.given.publishedFile({ slug: 'guide' })
  const approved = (await findFile(world.db, file.id)).cover
  ok(await world.editor.post(`${file.url}/revise`))
  const newest = await makeImage({ label: 'third' })
  ok(await world.editor.upload(`${file.url}/cover`, await makeImage({ format: 'png' })))
  ok(await world.editor.upload(`${file.url}/cover`, newest))

  const images = async () => (await storedPaths(world)).filter((path) => !path.endsWith('.pdf'))
  assert.equal(await images(), ['guide/cover.jpg', 'guide/previous/cover-v1.jpg'])
  assert.equal((await world.editor.get(`${file.url}/cover/v1`)).bytes, (await fixtureBytes()).cover)
  assert.equal((await world.editor.get(`${file.url}/cover/v3`)).bytes, newest)
  assert.equal(
    await readUpload(world.app, approved),
    (await fixtureBytes()).cover,
    'a reader with the old path',
  )

  await world.given.approved(file)
  await world.runJobs()
  assert.equal(await images(), ['guide/cover.jpg'])
})

test('removing the social image deletes it, and removing none changes nothing', async (world) => {
  const file = await world.given.draft()
  ok(await world.editor.upload(`${file.url}/og-image`, await makeImage({ width: 1200, height: 630 })))
  const removed = await removeOgImage(world.app, world.editor.admin, file.id)
  assert.equal([removed.ogImage, await storedPaths(world)], [null, []])
  assert.is((await removeOgImage(world.app, world.editor.admin, file.id)).revision, removed.revision)
})

test('an approved cover that storage has lost can be replaced', async (world) => {
  const file = await world.given.publishedFile({ slug: 'guide' })
  ok(await world.editor.post(`${file.url}/revise`))
  await world.app.blobs.delete('founder-files/guide/cover.jpg')
  const cover = await makeImage({ label: 'new' })
  ok(await world.editor.upload(`${file.url}/cover`, cover))
  await assertStored(world, 'guide/cover.jpg', cover)
  assert.is((await world.editor.get(`${file.url}/cover/v1`)).status, 404)
})

test('a deleted file’s leftover neither blocks its path nor takes the newcomer with it', async (world) => {
  const leftovers = ['founder-files/guide/en/v1.pdf', 'founder-files/guide/fr/v1.pdf']
  for (const path of leftovers) await world.app.blobs.create(path, Buffer.from('old'), 'application/pdf')
  const file = await draftWithUploads(world, 'guide')
  await deleteUnusedBlobs(world.app, leftovers)
  assert.equal(await storedPaths(world), pathsUnder('guide'))
  await assertWhole(world, file)
})

test('the sweep removes what a crash left an hour ago, and nothing younger', async (world) => {
  const incoming = join(world.dataDir, 'blobs/founder-files/_incoming')
  const [old, young, longAgo] = [randomUUID(), randomUUID(), new Date(Date.now() - 2 * hour)]
  for (const folder of [incoming, uploadFolder(world.app)]) {
    await mkdir(folder, { recursive: true })
    for (const name of [old, young]) await writeFile(join(folder, name), 'half')
    await utimes(join(folder, old), longAgo, longAgo)
  }
  await world.runJobs()
  assert.equal([await storedPaths(world), await temporaryUploads(world)], [[`_incoming/${young}`], [young]])
})

test('the lease of a process that died is taken over', async (world) => {
  const lease = `${new Date(Date.now() + 300).toISOString()} ${randomUUID()}`
  await world.db
    .updateTable('FounderFileState')
    .set({ Value: lease })
    .where('Name', '=', 'storage-lease')
    .execute()
  await draftWithUploads(world, 'guide')
  assert.equal(await storedPaths(world), pathsUnder('guide'))
  assert.ok(new Date().toISOString() > lease, 'but not before it ran out')
})

test.run()
