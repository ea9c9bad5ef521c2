import * as assert from 'uvu/assert'
import { transact } from '../../src/db/transact.ts'
import { hour } from '../../src/domain/time.ts'
import { createClient } from '../support/client.js'
import { withEdge } from '../support/edge.js'
import { startProgram } from '../support/program.js'
import { startSmtp } from '../support/smtp.js'
import { withWorld, worldSuite } from '../support/world.js'

const METRICS_TOKEN = 'a token: with signs & spaces'
const test = worldSuite('/metrics', { env: { METRICS_TOKEN } })
const bearer = { Authorization: `Bearer ${METRICS_TOKEN}` }

/** `value(name, labels)` adds up the series that have these labels, and is null if there is none. */
async function scrape(client, headers) {
  const answer = await client.get('/metrics', { ...bearer, ...headers })
  assert.is(answer.status, 200)
  const value = (name, labels = {}) => {
    const lines = answer.text
      .split('\n')
      .filter((line) => line.split(/[{ ]/)[0] === `founder_files_${name}`)
      .filter((line) => Object.entries(labels).every(([key, text]) => line.includes(`${key}="${text}"`)))
    return lines.length > 0 ? lines.reduce((sum, line) => sum + Number(line.split(' ').at(-1)), 0) : null
  }
  return { text: answer.text, headers: answer.headers, value }
}

test('only the token opens it, on any host, and nothing may cache it', {
  env: { METRICS_TOKEN, PUBLIC_URL: 'https://example.com', ADMIN_URL: 'https://admin.example.com' },
}, async ({ visitor }) => {
  for (const Authorization of ['', 'Bearer', 'Bearer wrong', METRICS_TOKEN, `Basic ${METRICS_TOKEN}`]) {
    const { status, headers, text } = await visitor.get('/metrics', { Authorization })
    assert.equal(
      [status, headers.get('WWW-Authenticate'), text.includes('founder_files')],
      [401, 'Bearer', false],
    )
  }
  const { headers } = await scrape(visitor, { 'X-Forwarded-Host': 'admin.example.com' })
  assert.match(headers.get('Content-Type'), 'text/plain; version=0.0.4')
  assert.match(headers.get('Cache-Control'), 'no-store')
})

test('it passes through the Worker, which keeps no copy', () =>
  withEdge({ METRICS_TOKEN }, async ({ visitor }) => {
    assert.is((await scrape(visitor)).value('database_up'), 1)
    assert.is((await visitor.get('/metrics')).status, 401)
  }))

test('without a token there is no route, and the library is not loaded', async ({ env }) => {
  const report = `import { createRequire } from 'node:module'
    process.on('exit', () => console.error(Object.keys(createRequire('/').cache).join().includes('prom-client')))`
  for (const [token, expected] of [
    ['', [404, 'false\n']],
    [METRICS_TOKEN, [200, 'true\n']],
  ]) {
    const server = await startProgram({ ...env, METRICS_TOKEN: token }, [
      `--import=data:text/javascript,${encodeURIComponent(report)}`,
    ])
    const { status } = await createClient(server.url).get('/metrics', bearer)
    assert.equal([status, (await server.stop()).stderr], expected)
  }
})

test('it counts requests by route, cached ones too, and no label holds what a caller chose', async (world) => {
  const { visitor, given } = world
  const file = await given.publishedFile()
  await given.lead(file)
  const { headers } = await visitor.page(file.publicUrl)
  for (let n = 0; n < 3; n++) await visitor.page(file.publicUrl)
  await visitor.page(file.publicUrl, { 'If-None-Match': headers.get('ETag') })
  for (const path of ['/made-up', '/admin/made-up', '/ar/founder-files/made-up/made-up?q=made-up'])
    await visitor.get(path)
  await visitor.request('PROPFIND', '/made-up')
  await scrape(visitor)

  const { text, value } = await scrape(visitor)
  const [hits, misses] = [value('page_cache_hits_total'), value('page_cache_misses_total')]
  const rendered = { route: '/founder-files/:slug', method: 'GET' }
  assert.ok(hits > 0 && value('page_cache_bytes') > 0)
  assert.is(hits + misses, 5)
  assert.is(value('http_requests_total', { route: 'page-cache' }), hits)
  assert.is(value('http_requests_total', rendered), misses)
  assert.is(value('http_request_duration_seconds_count', rendered), misses)
  assert.is(value('http_requests_total', { status: 304 }), 1)
  assert.is(value('http_requests_total', { method: 'other', status: 404 }), 1)
  assert.not.match(text, new RegExp(`made-up|PROPFIND|@|${file.slug}|${file.id}`))

  assert.ok(value('disk_free_bytes') > 0 && value('disk_free_bytes') <= value('disk_size_bytes'))
  world.app.disk = async () => ({ freeBytes: 1e8, sizeBytes: 1e10 })
  assert.is((await scrape(visitor)).value('disk_low'), 1)
})

test('it shows the outbox growing while mail is down, and empty afterwards', async () => {
  const smtp = await startSmtp()
  await withWorld({ env: { METRICS_TOKEN, SMTP_URL: smtp.url } }, async (world) => {
    world.defer(smtp.close)
    const emails = async () => {
      const { value } = await scrape(world.visitor)
      return ['waiting', 'oldest_seconds', 'failed'].map((name) =>
        value(`outbox_${name}`, { kind: 'lead-email' }),
      )
    }
    const file = await world.given.publishedFile()
    smtp.down()
    await world.given.lead(file)
    await world.runJobs()
    await world.advance(hour)
    await world.given.lead(file)
    assert.equal(await emails(), [2, 3600, 0])
    smtp.up()
    await world.runJobs()
    assert.equal(await emails(), [0, 0, 0])
  })
})

test('it answers while the database hangs or fails', {
  env: { METRICS_TOKEN, TEST_MODE: '', DATABASE_POOL_SIZE: '1' },
}, async ({ db, visitor }) => {
  const state = async () => {
    const { value } = await scrape(visitor)
    return [value('database_up'), value('outbox_waiting'), value('disk_free_bytes') > 0]
  }
  // The transaction holds the only connection.
  await transact(db, async () => {
    const [hanging, { value }] = await Promise.all([state(), scrape(visitor)])
    assert.equal(hanging, [0, null, true])
    const pool = [value('database_pool_connections', { state: 'busy' }), value('database_pool_size')]
    assert.equal(pool, process.env.TEST_DATABASE_URL ? [1, 1] : [null, null])
  })
  assert.equal(await state(), [1, 0, true])
  await db.destroy()
  assert.equal(await state(), [0, null, true])
})

test.run()
