import { request } from 'node:http'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { assetUrl } from '../../src/web/assets.ts'
import { edgeSecret, withEdge } from '../support/edge.js'
import { gluedMarks } from '../support/glued-marks.js'

const tests = suite('the Worker as a proxy')
const test = (title, work) => tests(title, () => withEdge({}, work))

test('static assets come from the edge alone, cached for good', async (world, { ingress }) => {
  for (const path of [assetUrl('site.css'), assetUrl('site.css').replace('/founder-files/-', '')]) {
    const answer = await world.visitor.page(path)
    assert.is(answer.status, 200)
    assert.match(answer.headers.get('Content-Type'), 'text/css')
    assert.match(answer.headers.get('Cache-Control'), 'immutable')
  }
  assert.is(ingress.requests.length, 0)

  await world.visitor.page('/assets/newer-than-the-worker.css')
  assert.is(ingress.requests.length, 1)
})

test('the origin gets the Worker’s word on the visitor, never the visitor’s own', async (world, {
  ingress,
}) => {
  const claims = { 'X-Edge-Secret': 'a guess', 'X-Visitor-Address': '203.0.113.9', Cookie: 'a=b' }
  const answers = [
    await world.visitor.page('/healthz', claims),
    await world.visitor.page('/founder-files', claims),
  ]
  const [passed, cached] = ingress.requests.map(({ headers }) => headers)
  for (const headers of [passed, cached]) {
    assert.is(headers['x-edge-secret'], edgeSecret)
    assert.is(headers['x-visitor-address'], '127.0.0.1')
  }
  assert.equal([passed.cookie, cached.cookie], ['a=b', undefined])
  assert.not.ok(answers.some((answer) => answer.headers.has('X-Edge-Secret')))
})

test('an address with a mark glued on gives a 301 that keeps its query string', async ({ visitor }) => {
  for (const path of ['/ar/founder-files/a-guide', '/founder-files/topics/bees', '/founder-files']) {
    for (const mark of gluedMarks) {
      const { status, location } = await visitor.page(`${path}${mark}?utm_source=chat`)
      assert.equal([status, location], [301, `${path}?utm_source=chat`], path + mark)
    }
  }
})

test('on a host of its own, a path that only looks like ours gets our 404', async ({ visitor }) => {
  const { status, json } = await visitor.get('/founder-files-awards')
  assert.equal([status, json.code], [404, 'NOT_FOUND'])
})

test('a path with two leading slashes stays a path of the origin', async (world, { ingress }) => {
  const path = `//${new URL(ingress.url).host}/healthz`
  await world.visitor.page(world.url + path)
  assert.is(ingress.requests[0].url, path)
})

test('an upload reaches the origin while it is still being sent', async (world, { ingress }) => {
  const half = Buffer.alloc(1_000_000)
  const upload = request(`${world.url}/admin/upload`, {
    method: 'POST',
    headers: { 'Content-Length': 2 * half.length },
  })
  let received = 0
  ingress.instead = (incoming, response) =>
    incoming
      .once('data', () => upload.end(half))
      .on('data', (chunk) => {
        received += chunk.length
      })
      .on('end', () => response.end())

  upload.write(half)
  await new Promise((resolve, reject) => upload.on('response', resolve).on('error', reject))
  assert.is(received, 2 * half.length)
  assert.is(ingress.requests[0].headers['content-length'], String(received))
})

test('with the origin down, scripts get a refusal and htmx keeps the form', async (world, { ingress }) => {
  await world.editor.get('/admin/founder-files')
  ingress.instead = (incoming) => incoming.destroy()

  const json = await world.editor.post('/admin/founder-files')
  assert.equal([json.status, json.json.code, json.headers.get('Retry-After')], [503, 'UNAVAILABLE', '30'])
  const fragment = await world.editor.submit('/admin/founder-files')
  assert.equal([fragment.status, fragment.headers.get('HX-Retarget')], [503, '#alerts'])
})

test('the application’s own 503 passes through, and a gateway’s does not', async (world, { ingress }) => {
  const failWith = (headers) => (_request, response) => response.writeHead(503, headers).end('As sent')
  ingress.instead = failWith({ 'Content-Security-Policy': "default-src 'self'" })
  assert.is((await world.visitor.page('/admin')).text, 'As sent')
  ingress.instead = failWith({})
  assert.is((await world.visitor.page('/admin')).find('h1').textContent, 'We’ll be back shortly')
})

tests.run()
