import { json } from 'node:stream/consumers'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { second } from '../../../src/domain/time.ts'
import { acknowledged, ok } from '../../support/given.js'
import { startLoopback } from '../../support/loopback.js'
import { withWorld } from '../../support/world.js'

const zoneId = '023e105f4ecef8ad9ca31a8372d0c353'

/** The purge API as Cloudflare documents it. `allowance` is what is left of the free plan's five a minute. */
async function startCloudflare() {
  const state = { purged: [], allowance: 5, token: 'a-token', isDown: false }
  const server = await startLoopback(async (request, response) => {
    const refuse = (status, code, message, headers) =>
      response
        .writeHead(status, headers)
        .end(JSON.stringify({ success: false, errors: [{ code, message }], result: null }))
    if (state.isDown) return response.writeHead(502).end('<html>Bad gateway</html>')
    if (`${request.method} ${request.url}` !== `POST /client/v4/zones/${zoneId}/purge_cache`)
      return refuse(404, 7003, 'No route')
    if (request.headers.authorization !== `Bearer ${state.token}`)
      return refuse(401, 10000, 'Authentication error')
    if (state.allowance-- <= 0) return refuse(429, 1134, 'Rate limit reached', { 'Retry-After': '40' })
    state.purged.push(...(await json(request)).tags)
    response.end(JSON.stringify({ success: true, errors: [], messages: [], result: { id: zoneId } }))
  })
  return Object.assign(state, server)
}

const tests = suite('the CDN purge')

function test(title, work) {
  tests(title, async () => {
    const api = await startCloudflare()
    const env = {
      CLOUDFLARE_API_URL: `${api.url}/client/v4`,
      CLOUDFLARE_ZONE_ID: zoneId,
      CLOUDFLARE_API_TOKEN: api.token,
    }
    await withWorld({ env }, (world) => work(world, api)).finally(api.close)
  })
}

const purgeJobs = (world) =>
  world.db.selectFrom('FounderFileJob').selectAll().where('Kind', '=', 'purge-cdn').execute()

test('an archive purges the tag of every URL that showed the file', async (world, api) => {
  const file = await world.given.publishedFile()
  await world.runJobs()
  const cover = (await world.visitor.page(file.publicUrl)).find('img[src*="/images/"]').getAttribute('src')
  const paths = [
    file.publicUrl,
    `/ar${file.publicUrl}`,
    cover,
    '/fr/founder-files',
    '/founder-files/categories/funding',
    '/founder-files/feed.xml',
    '/sitemap.xml',
  ]
  const tags = await Promise.all(
    paths.map(async (path) => (await world.visitor.page(path)).headers.get('Cache-Tag')),
  )

  api.purged.length = 0
  ok(await world.editor.post(`${file.url}/archive`, acknowledged))
  await world.runJobs()
  assert.equal(api.purged, [...new Set(tags)])
})

test('a draft purges nothing, and several public changes share one request', async (world, api) => {
  await world.given.completeDraft()
  await world.runJobs()
  assert.is(api.requests.length, 0)

  const file = await world.given.publishedFile()
  ok(await world.editor.patch(file.url, { readingTimeMinutes: 30 }))
  await world.runJobs()
  assert.is(api.requests.length, 1)
})

test('at the rate limit it waits as long as it is told to', async (world, api) => {
  api.allowance = 0
  await world.given.publishedFile()
  await world.runJobs()
  api.allowance = 5
  await world.advance(39 * second)
  await world.runJobs()
  assert.equal([api.requests.length, api.purged], [1, []])

  await world.advance(second)
  await world.runJobs()
  assert.equal(api.purged, ['founder-files'])
})

test('an outage is retried', async (world, api) => {
  api.isDown = true
  await world.given.publishedFile()
  await world.runJobs()
  api.isDown = false
  await world.advance(10 * second)
  await world.runJobs()
  assert.equal(api.purged, ['founder-files'])
})

test('a revoked token fails the job with Cloudflare’s reason', async (world, api) => {
  api.token = 'another-token'
  await world.given.publishedFile()
  await world.runJobs()
  const [job] = await purgeJobs(world)
  assert.is(job.Status, 'failed')
  assert.match(job.LastError, 'Authentication error')
})

test('a change on the Site screen purges the pages', async (world, api) => {
  ok(await world.superAdmin.patch('/admin/site', { organisation: 'Example' }))
  await world.runJobs()
  assert.equal(api.purged, ['founder-files'])
})

tests.run()
