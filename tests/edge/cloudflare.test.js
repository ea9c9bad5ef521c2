import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { compressed } from '../../src/edge/compress.ts'
import { assetUrl } from '../../src/web/assets.ts'
import { startWorkerd, withEdge, workerOptions } from '../support/edge.js'

test('an asset is served without running the Worker', async () => {
  const script = 'export default { fetch: () => new Response(null, { status: 418 }) }'
  const workerd = startWorkerd({ ...(await workerOptions({})), script })
  try {
    const get = async (path) => fetch(new URL(path, await workerd.ready))
    for (const name of ['site.css', 'admin.js', 'favicon.svg']) {
      const { status, headers } = await get(assetUrl(name))
      assert.equal(
        [status, headers.get('Cache-Control'), headers.get('X-Content-Type-Options')],
        [200, 'public, max-age=31536000, immutable', 'nosniff'],
      )
    }
    for (const path of ['/founder-files', '/founder-files/-/assets/new.css', '/_headers'])
      assert.is((await get(path)).status, 418, path)
  } finally {
    await workerd.dispose()
  }
})

test('plain HTTP is sent to HTTPS, and never reaches the origin', () =>
  withEdge({}, async (_, { worker, ingress }) => {
    for (const [method, path, status] of [
      ['GET', '/founder-files?q=a%20b', 301],
      ['GET', '//elsewhere.example/', 301],
      ['POST', '/admin/login', 308],
    ]) {
      const answer = await worker.dispatchFetch(`http://files.example${path}`, { method, redirect: 'manual' })
      assert.equal([answer.status, answer.headers.get('Location')], [status, `https://files.example${path}`])
    }
    assert.is(ingress.requests.length, 0)
    assert.equal(await (await worker.dispatchFetch('https://files.example/healthz')).json(), { status: 'ok' })
  }))

test('every page and fragment tells Cloudflare to leave email addresses alone', () =>
  withEdge({}, async (world) => {
    const file = await world.given.publishedFile()
    await world.given.lead(file)
    const leads = await world.editor.fragment(`${file.url}/leads`)
    assert.match(leads.text, 'founder@example.org')
    for (const answer of [
      leads,
      await world.editor.page('/admin/profile'),
      await world.visitor.page('/admin/login'),
      await world.visitor.fragment(`${file.publicUrl}/download`),
    ])
      assert.match(answer.headers.get('Cache-Control'), 'no-transform')

    const page = await world.visitor.page(file.publicUrl)
    assert.not.match(page.headers.get('Cache-Control'), 'no-transform')
    assert.match(page.text, /<body>\s*<!--email_off-->.*<!--\/email_off-->\s*<\/body>/s)
  }))

// Not in workerd, where Miniflare compresses every page whatever its headers say.
test('a no-transform answer is compressed for a browser that takes gzip', () => {
  function encodingFor(clientAcceptEncoding, headers) {
    const usual = { 'Cache-Control': 'no-store, no-transform', 'Content-Type': 'text/html; charset=UTF-8' }
    const answer = new Response('<p>', { headers: { ...usual, ...headers } })
    return compressed({ cf: { clientAcceptEncoding } }, answer).headers.get('Content-Encoding')
  }
  assert.is(encodingFor('gzip, deflate, br, zstd'), 'gzip')
  assert.is(encodingFor('br, gzip;q=0.5', { 'Content-Type': 'application/json' }), 'gzip')
  assert.is(encodingFor('gzip', { 'Content-Encoding': 'br' }), 'br')
  for (const refusing of ['', undefined, 'identity', 'gzip;q=0, br']) assert.is(encodingFor(refusing), null)
  assert.is(encodingFor('gzip', { 'Content-Type': 'application/pdf' }), null)
})

test.run()
