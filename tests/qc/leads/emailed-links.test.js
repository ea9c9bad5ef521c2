import * as assert from 'uvu/assert'
import { day, second } from '../../../src/domain/time.ts'
import { acknowledged, fixtureBytes, ok } from '../../support/given.js'
import { emailedLinks } from '../../support/pipeline.js'
import { makePdf } from '../../support/uploads.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Emailed download links')

async function emailed(world) {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  return { file, ...(await emailedLinks(world)) }
}

async function givesFirstPdf({ visitor }, link) {
  const { location } = await visitor.page(link)
  return Boolean(location) && (await visitor.get(location)).bytes.equals((await fixtureBytes()).en)
}

test('a link works again and again for 30 days from its email', async (world) => {
  const file = await world.given.publishedFile()
  await world.given.lead(file)
  await world.advance(2 * day)
  const { download } = await emailedLinks(world)
  assert.is((await world.visitor.request('HEAD', download)).status, 302)
  assert.ok(await givesFirstPdf(world, download))
  await world.advance(30 * day)
  assert.ok(await givesFirstPdf(world, download))

  await world.advance(second)
  const expired = await world.visitor.page(download)
  assert.is(expired.status, 410)
  assert.ok(expired.qc('link-expired') && expired.find(`main a[href="${file.publicUrl}"]`))
})

test('it gives the version promised after six replacements, offline and archived', async (world) => {
  const { file, download } = await emailed(world)
  ok(await world.editor.post(`${file.url}/revise`))
  for (let n = 2; n <= 7; n++)
    ok(await world.editor.upload(`${file.url}/pdf/en`, await makePdf({ label: `v${n}` })))
  await world.runJobs()
  assert.ok(await givesFirstPdf(world, download))
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  assert.ok(await givesFirstPdf(world, download))
})

test('it stops while downloads are off', async (world) => {
  const { file, download } = await emailed(world)
  ok(await world.editor.patch(file.url, { isDownloadable: false }))
  assert.is((await world.visitor.page(download)).status, 410)
  ok(await world.editor.patch(file.url, { isDownloadable: true }))
  assert.ok(await givesFirstPdf(world, download))
})

test('an archive that revokes links ends them for good, and spares later leads even on a clock that stands still', async (world) => {
  const { file, download, withdraw } = await emailed(world)
  ok(await world.editor.post(`${file.url}/archive`, { ...acknowledged, revokeLinks: true }))
  assert.is((await world.visitor.page(withdraw)).status, 200)
  ok(await world.editor.post(`${file.url}/restore`))
  await world.given.lead(await world.given.approved(file))

  assert.is((await world.visitor.page(download)).status, 410)
  assert.ok(await givesFirstPdf(world, (await emailedLinks(world)).download))
})

test('a cut, missing or borrowed token opens nothing', async (world) => {
  const { download, withdraw } = await emailed(world)
  for (const link of [
    download.slice(0, -1),
    download.split('?')[0],
    withdraw.replace('/withdraw?', '/emailed?'),
  ]) {
    assert.is((await world.visitor.page(link)).status, 404)
  }
  assert.is((await world.visitor.post(download.replace('/emailed?', '/withdraw?'))).status, 404)
})

test.run()
