import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { minute, second } from '../../src/domain/time.ts'
import { withEdge } from '../support/edge.js'
import { acknowledged, ok } from '../support/given.js'

const tests = suite('the Worker’s cache')
const test = (title, work) => tests(title, () => withEdge({}, work))

const outcome = (answer) => `${answer.status} ${answer.headers.get('X-Edge-Cache') ?? 'passed'}`
const visit = async (world, path, headers) => outcome(await world.visitor.page(path, headers))
const badGateway = (_request, response) => response.writeHead(502).end('upstream connect error')

test('pages and images are kept with their tag, and tracking parameters share one copy', async (world, edge) => {
  const { publicUrl } = await world.given.publishedFile()
  const first = await world.visitor.page(`${publicUrl}?utm_source=newsletter`)
  const asked = edge.ingress.requests.length
  const again = await world.visitor.page(`${publicUrl}?fbclid=abc`)
  assert.equal([outcome(first), outcome(again)], ['200 miss', '200 hit'])
  assert.is(edge.ingress.requests.length, asked)
  assert.is(again.find('h1').textContent.trim(), 'Raising your first round')
  assert.is(again.headers.get('Cache-Control'), 'public, max-age=0, must-revalidate')
  assert.ok(again.headers.has('Content-Security-Policy'))
  assert.is((await edge.kept(publicUrl)).headers.get('Cache-Tag'), 'founder-files')
  assert.is(await visit(world, publicUrl, { 'If-None-Match': again.headers.get('ETag') }), '304 hit')

  const cover = again.find('img[src*="/images/"]').getAttribute('src')
  const images = [await world.visitor.page(cover), await world.visitor.page(cover)]
  assert.equal(images.map(outcome), ['200 miss', '200 hit'])
  assert.ok(images[1].bytes.equals(images[0].bytes))

  assert.is(await visit(world, '/founder-files?page=1&q=round'), '200 miss')
  assert.is(await visit(world, '/founder-files?q=round&gclid=1&page=1'), '200 hit')
  assert.not.ok((await world.visitor.page('/founder-files?q=nothing')).qc('file-card'))
})

test('the control panel, downloads, JSON, fragments and answers that set a cookie are never kept', async (world, edge) => {
  const { publicUrl, url } = await world.given.publishedFile({ isGated: false })
  await visit(world, publicUrl)
  for (const round of ['first', 'second']) {
    assert.is(outcome(await world.editor.page(url)), '200 passed', round)
    assert.match(await visit(world, `${publicUrl}/download`), /^30\d passed$/)
    assert.is(outcome(await world.visitor.get(publicUrl)), '200 passed')
    assert.is(outcome(await world.visitor.fragment(publicUrl)), '200 passed')
  }

  edge.ingress.instead = (_request, response) =>
    response.writeHead(200, { 'Cache-Control': 'public', 'Set-Cookie': 'a=b' }).end('Mine alone')
  assert.is(await visit(world, '/fr/founder-files'), '200 passed')
  assert.not.ok(await edge.kept('/fr/founder-files'))
})

test('with no purge, an archived page is gone within 30 seconds, the origin’s two included', async (world, edge) => {
  const file = await world.given.publishedFile()
  await visit(world, file.publicUrl)
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  await edge.age(file.publicUrl, 28 * second)
  assert.is(await visit(world, file.publicUrl), '410 passed')
})

test('while the origin is down or hangs, the last good page stands in for ten minutes', async (world, edge) => {
  const path = '/ar/founder-files'
  await visit(world, path)
  await edge.age(path, 9 * minute)
  for (const failure of [badGateway, (request) => request.destroy(), () => {}]) {
    edge.ingress.instead = failure
    assert.is(await visit(world, path), '200 stale')
  }

  edge.ingress.instead = badGateway
  await edge.age(path, minute)
  const page = await world.visitor.page(path)
  assert.is(page.status, 503)
  assert.is(page.find('html').getAttribute('dir'), 'rtl')
  assert.is(page.find('h1').textContent, 'سنعود بعد قليل')

  edge.ingress.instead = null
  assert.is(await visit(world, path), '200 miss')
})

test('once a file was seen gone, no copy of it comes back in an outage, in any language', async (world, edge) => {
  const file = await world.given.publishedFile()
  const paths = [file.publicUrl, `/fr${file.publicUrl}`]
  for (const path of paths) {
    await visit(world, path)
    await edge.age(path, minute)
  }
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  assert.is(await visit(world, file.publicUrl), '410 passed')

  edge.ingress.instead = badGateway
  for (const path of paths) assert.is(await visit(world, path), '503 passed', path)
})

test('the accent stylesheet is kept, so that a first visit does not wait for the origin', async (world) => {
  ok(await world.superAdmin.patch('/admin/site', { accent: '#b3124f' }))
  const href = (await world.visitor.page('/founder-files'))
    .find('link[href*="/-/site/"]')
    .getAttribute('href')
  assert.equal([await visit(world, href), await visit(world, href)], ['200 miss', '200 hit'])
})

test('a part of the sitemap is kept, and one visitor’s 429 is not, nor does it remove a copy', async (world, edge) => {
  const part = '/founder-files/-/sitemaps/listings-1.xml'
  assert.equal([await visit(world, part), await visit(world, part)], ['200 miss', '200 hit'])

  const search = '/founder-files?q=round'
  await visit(world, search)
  await edge.age(search, minute)
  edge.ingress.instead = (_request, response) => response.writeHead(429, { 'Retry-After': '7' }).end()
  const refused = await world.visitor.page(search)
  assert.equal([outcome(refused), refused.headers.get('Retry-After')], ['429 passed', '7'])
  edge.ingress.instead = badGateway
  assert.is(await visit(world, search), '200 stale')
})

tests.run()
