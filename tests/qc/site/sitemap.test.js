import * as assert from 'uvu/assert'
import { day } from '../../../src/domain/time.ts'
import { acknowledged, ok } from '../../support/given.js'
import { parseXml } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('a sitemap in parts')
const sitemap = '/founder-files/-/sitemap.xml'
const part = (name) => `/founder-files/-/sitemaps/${name}.xml`

const read = async ({ visitor }, path) => parseXml(await visitor.page(path))
const partsOf = async (world, path) => [(await read(world, path)).sitemapindex.sitemap].flat()

function setPartSize({ app }, size) {
  app.settings.sitemapPartSize = size
  app.signals.emit('public-changed')
}

test('past one part it becomes an index, whose parts hold the same entries, each once', async (world) => {
  const files = []
  while (files.length < 5) {
    await world.advance(day)
    files.push(await world.given.publishedFile())
  }
  const whole = (await read(world, sitemap)).urlset.url
  const pageCount = whole.length / 3
  setPartSize(world, pageCount)
  assert.equal((await read(world, sitemap)).urlset.url, whole)
  setPartSize(world, pageCount - 1)
  assert.ok((await read(world, sitemap)).sitemapindex)

  setPartSize(world, 2)
  const parts = await partsOf(world, sitemap)
  const names = ['listings-1', 'listings-2', 'files-3', 'files-2', 'files-1']
  assert.equal(
    parts.map(({ loc }) => loc),
    names.map((name) => world.url + part(name)),
  )
  assert.equal(await partsOf(world, '/sitemap.xml'), parts)
  const entries = []
  for (const { loc, lastmod } of parts) {
    const { url } = (await read(world, loc)).urlset
    assert.ok(url.length <= 2 * 3)
    assert.is(lastmod, url[0].lastmod)
    entries.push(...url)
  }
  assert.equal(entries, whole)

  const { headers } = await world.visitor.page(part('files-1'))
  assert.is(headers.get('Cache-Tag'), 'founder-files')
  assert.is(headers.get('X-Request-Id'), null, 'it came from the page cache')
  for (const name of ['files-4', 'files-0', 'files-01', 'files-99999999999', 'listings-3', 'other-1'])
    assert.is((await world.visitor.page(part(name))).status, 404, name)

  // An archive moves no other file to another part, and the link scanner that it starts reads every part.
  const second = await read(world, part('files-2'))
  for (const file of [files[0], files[4]]) ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  assert.equal(await read(world, part('files-2')), second)
  assert.is((await read(world, part('files-1'))).urlset.url.length, 3)
  assert.is((await world.visitor.page(part('files-3'))).status, 404)
  assert.is((await partsOf(world, sitemap)).length, 4)
  await world.runJobs()
  const { lastScan } = ok(await world.editor.get('/admin/broken-links'))
  assert.equal([lastScan.pagesRead, lastScan.unread], [whole.length - 2 * 3, []])
})

test.run()
