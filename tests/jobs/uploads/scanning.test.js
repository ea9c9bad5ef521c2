import { BlobServiceClient } from '@azure/storage-blob'
import * as assert from 'uvu/assert'
import { findFile } from '../../../src/db/files/load-file.ts'
import { hour, minute } from '../../../src/domain/time.ts'
import { startAzurite } from '../../support/azurite.js'
import { storedPaths } from '../../support/blobs.js'
import { ok } from '../../support/given.js'
import { makeImage, makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const env = { MALWARE_SCANNER: 'defender' }
const test = worldSuite('malware scanning', { env })
let azurite
let containers = 0

test.before(async () => {
  azurite = await startAzurite()
  env.AZURE_STORAGE_CONNECTION_STRING = azurite.connectionString
})
test.before.each(() => {
  env.AZURE_STORAGE_CONTAINER = `scans-${containers++}`
})
test.after(() => azurite.stop())

function tag(path, result, name = 'Malware Scanning scan result') {
  return BlobServiceClient.fromConnectionString(azurite.connectionString)
    .getContainerClient(env.AZURE_STORAGE_CONTAINER)
    .getBlobClient(`founder-files/${path}`)
    .setTags({ [name]: result })
}

async function later(world, milliseconds = minute) {
  await world.advance(milliseconds)
  await world.runJobs()
}

const scanOf = async (world, file) => {
  const { cover, langs } = await findFile(world.db, file.id)
  return (cover ?? langs.en.pdf).scan
}

test('only "No threats found" passes the gate or is served', async (world) => {
  const file = await world.given.completeDraft({ slug: 'guide' })
  await tag('guide/cover.jpg', 'No threats found', 'Malware scanning scan result')
  await tag('guide/en/v1.pdf', 'Malicious')
  await tag('guide/ar/v1.pdf', 'Not scanned')
  await later(world)

  assert.equal((await world.editor.post(`${file.url}/submit-for-review`)).errors, [
    'langs.en.pdfUrl:SCAN_MALICIOUS',
    'langs.ar.pdfUrl:SCAN_FAILED',
    'langs.fr.pdfUrl:SCAN_PENDING',
  ])
  assert.is((await world.editor.get(`${file.url}/cover/v1`)).status, 200)
  for (const lang of ['en', 'ar', 'fr'])
    assert.is((await world.editor.get(`${file.url}/pdf/${lang}/v1`)).status, 403)
})

test('a file that is found clean can be published', async (world) => {
  const file = await world.given.completeDraft()
  await world.runJobs()
  for (const path of await storedPaths(world)) await tag(path, 'No threats found')
  await later(world)
  assert.is((await world.given.approved(file)).status, 'published')
})

test('a rename keeps a verdict that had not been read yet', async (world) => {
  const file = await world.given.draft({ slug: 'before' })
  ok(await world.editor.upload(`${file.url}/pdf/en`, await makePdf()))
  await tag('before/en/v1.pdf', 'Malicious')
  ok(await world.editor.patch(file.url, { slug: 'after' }))
  await later(world)
  assert.equal([await storedPaths(world), await scanOf(world, file)], [['after/en/v1.pdf'], 'malicious'])
  assert.is(await world.app.blobs.scanVerdict('founder-files/after/en/v1.pdf'), null)
})

test('a new cover does not inherit the verdict of the one whose path it takes', async (world) => {
  const file = await world.given.draft({ slug: 'guide' })
  ok(await world.editor.upload(`${file.url}/cover`, await makeImage()))
  await tag('guide/cover.jpg', 'No threats found')
  ok(await world.editor.upload(`${file.url}/cover`, await makeImage({ label: 'new' })))
  await later(world)
  assert.is(await scanOf(world, file), 'pending')
})

test('a scan that never reports has failed after four hours', async (world) => {
  const file = await world.given.draft()
  ok(await world.editor.upload(`${file.url}/pdf/en`, await makePdf()))
  await later(world, 3 * hour)
  assert.is(await scanOf(world, file), 'pending')
  await later(world, hour + minute)
  assert.is(await scanOf(world, file), 'failed')
})

test('a delayed scan or a transient error stays pending, also across a move, until a verdict or the limit', async (world) => {
  const file = await world.given.completeDraft({ slug: 'before' })
  await tag('before/en/v1.pdf', 'SAM259201: Scan failed - internal service error.')
  await tag('before/ar/v1.pdf', 'SAM259215: Not scanned - delayed by the service.')
  ok(await world.editor.patch(file.url, { slug: 'guide' }))
  await tag('guide/cover.jpg', 'SAM259210: Scan failed - the requested blob is protected by password.')
  await tag('guide/en/v1.pdf', 'SAM259207: Scan failed - scan exceeded time limit.')
  for (const lang of ['ar', 'fr'])
    await tag(`guide/${lang}/v1.pdf`, 'SAM259215: Not scanned - delayed by the service.')

  async function scansAfter(milliseconds) {
    await later(world, milliseconds)
    const { cover, langs } = await findFile(world.db, file.id)
    return [cover, langs.en.pdf, langs.ar.pdf, langs.fr.pdf].map(({ scan }) => scan).join(' ')
  }
  assert.is(await scansAfter(minute), 'failed pending pending pending')
  assert.is(await scansAfter(5 * 60 * minute), 'failed failed pending pending')
  await tag('guide/ar/v1.pdf', 'No threats found')
  assert.is(await scansAfter(minute), 'failed failed clean pending')
  assert.is(await scansAfter(3 * 24 * 60 * minute), 'failed failed clean failed')
})

test.run()
