import { setTimeout as sleep } from 'node:timers/promises'
import * as assert from 'uvu/assert'
import { startServer } from '../../../src/cli/server.ts'
import { Unavailable } from '../../../src/services/failures.ts'
import { createClient } from '../../support/client.js'
import { ok, titled } from '../../support/given.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the page cache')

// A hit is answered before a request is given its id.
const isHit = (answer) => !answer.headers.has('X-Request-Id')

/** On a busy machine the cache may stand aside while it checks its freshness, so this may ask several times. */
async function kept(client, path) {
  for (let tries = 0; tries < 10; tries++) {
    const answer = await client.page(path)
    if (isHit(answer)) return answer
  }
  assert.unreachable(`${path} was never served from the cache`)
}

/** A second server on the same database. `onResult` sees each query's rows before that server does. */
async function secondServer(world, onResult = async () => {}) {
  const plugin = {
    transformQuery: ({ node }) => node,
    transformResult: ({ result }) => onResult(result.rows).then(() => result),
  }
  const { app, stop } = await startServer(world.env, [plugin])
  world.defer(stop)
  return { app, visitor: createClient(`http://127.0.0.1:${app.settings.port}`) }
}

test('a hit has the bytes and the headers of a render', async ({ given, visitor }) => {
  const { publicUrl } = await given.publishedFile()
  const steady = ({ headers }) => [...headers].filter(([name]) => !['date', 'x-request-id'].includes(name))
  for (const path of [publicUrl, '/ar/founder-files', '/founder-files/feed.xml', '/sitemap.xml']) {
    const first = await visitor.page(path)
    const hit = await kept(visitor, path)
    assert.not.ok(isHit(first))
    assert.equal([hit.text, steady(hit)], [first.text, steady(first)])
    assert.is(hit.headers.get('Cache-Tag'), 'founder-files')
    assert.is(hit.headers.get('Cache-Control'), 'public, max-age=0, must-revalidate')
  }
})

for (const [state, env] of Object.entries({ on: {}, off: { PAGE_CACHE_MB: '0' } })) {
  test(`with the cache ${state}, a page is compressed as asked and revalidates`, { env }, async ({
    visitor,
  }) => {
    const plain = await visitor.page('/founder-files', { 'Accept-Encoding': 'identity' })
    const encodings = { 'gzip, br': 'br', 'gzip, br;q=0': 'gzip', 'br;q=0.5': 'br', deflate: null }
    for (const [accepted, encoding] of [...Object.entries(encodings), ...Object.entries(encodings)]) {
      const page = await visitor.page('/founder-files', { 'Accept-Encoding': accepted })
      assert.equal([page.headers.get('Content-Encoding'), page.text], [encoding, plain.text], accepted)
      if (state === 'off') assert.not.ok(isHit(page))
    }
    const unchanged = await visitor.page('/founder-files', {
      'If-None-Match': `"x", ${plain.headers.get('ETag')}`,
    })
    assert.equal([unchanged.status, unchanged.text], [304, ''])
    assert.is((await visitor.page('/founder-files', { 'If-None-Match': 'W/"other"' })).status, 200)
  })
}

test('hits read nothing but an occasional counter', { env: { TEST_MODE: '' } }, async (world) => {
  const { publicUrl } = await world.given.publishedFile()
  await kept(world.visitor, publicUrl)
  const started = performance.now()
  const queries = await world.countQueries(async () => {
    for (let n = 0; n < 50; n++) await world.visitor.page(`${publicUrl}?utm_source=${n}&q=${n}`)
  })
  assert.ok(queries <= 1 + (performance.now() - started) / 500, `${queries} queries`)
})

test('a listing’s query picks its own cached page, however it is written', async ({ given, visitor }) => {
  await given.publishedFile()
  const all = await kept(visitor, '/founder-files')
  const none = await kept(visitor, '/founder-files?q=nothing')
  assert.is.not(none.text, all.text)
  assert.is((await kept(visitor, '/founder-files?utm_source=letter&q=%6Eothing')).text, none.text)
  assert.is((await kept(visitor, '/founder-files?utm_source=letter')).text, all.text)
  const head = await visitor.request('HEAD', '/founder-files', { as: 'page' })
  assert.equal([head.text, head.headers.get('ETag')], ['', all.headers.get('ETag')])
  assert.is((await visitor.request('POST', '/founder-files', { as: 'page' })).status, 404)
})

test('a script and htmx never get the cached page', async ({ visitor }) => {
  await kept(visitor, '/founder-files')
  assert.equal((await visitor.get('/founder-files')).json, { items: [], total: 0 })
  assert.not.match((await visitor.fragment('/founder-files')).text, '<html')
  assert.match((await visitor.page('/founder-files')).text, '<html')
})

test('searches, 404s and made-up parameters evict only each other', {
  env: { PAGE_CACHE_MB: '1' },
}, async (world) => {
  const { visitor } = world
  const { publicUrl } = await world.given.publishedFile()
  for (const path of [publicUrl, '/founder-files', '/founder-files?q=first']) await kept(visitor, path)
  for (let n = 2, bytes = 0; bytes < 3 * world.app.settings.pageCacheBytes; n++) {
    for (const odd of [`?q=word${n}`, `/missing-${n}`, `?page=${n}`, `?fbclid=${n}`, `?page=x${n}`]) {
      bytes += (await visitor.page(`/founder-files${odd}`, { 'Accept-Encoding': 'identity' })).bytes.length
    }
  }
  await kept(visitor, '/robots.txt')
  assert.ok(isHit(await visitor.page(publicUrl)))
  assert.ok(isHit(await visitor.page('/founder-files?page=1&utm_medium=email')))
  assert.not.ok(isHit(await visitor.page('/founder-files?q=first')))
})

test('another server drops its copy within two seconds of a write', async (world) => {
  const file = await world.given.publishedFile()
  const { visitor } = await secondServer(world)
  assert.is((await kept(visitor, file.publicUrl)).status, 200)
  ok(await world.editor.patch(file.url, titled('A changed headline')))
  await sleep(2000)
  assert.is((await visitor.page(file.publicUrl)).status, 410)
})

test('a render that raced a write is not kept', async (world) => {
  await world.given.publishedFile()
  let write = async () => {
    await world.db.updateTable('FounderFile').set({ Status: 'needs-updates' }).execute()
    other.app.signals.emit('public-changed')
  }
  const other = await secondServer(world, async (rows) => {
    if (!rows[0]?.Title) return
    await write?.()
    write = null
  })
  assert.ok((await other.visitor.page('/founder-files')).qc('file-card'))
  assert.is((await other.visitor.page('/founder-files')).qc('file-card'), null)
})

test('nothing is served from the cache while its freshness cannot be checked', async (world) => {
  let isDown = false
  const { visitor } = await secondServer(world, async () => {
    if (isDown) throw new Unavailable('The database is down.')
  })
  await kept(visitor, '/founder-files')
  isDown = true
  await sleep(2000)
  const page = await visitor.page('/founder-files')
  assert.equal(
    [page.status, page.headers.get('Cache-Tag'), Boolean(page.qc('error-page'))],
    [503, null, true],
  )
  isDown = false
  assert.is((await visitor.page('/founder-files')).status, 200)
})

for (const [where, env, laterMs] of [
  ['directly', {}, 25_000],
  ['behind the Worker, which adds 25', { EDGE_SECRET: 'an edge secret for tests, of enough length' }, 4000],
]) {
  test(`a change made by SQL shows within 30 seconds: ${where}`, { env }, async ({
    given,
    db,
    visitor,
    defer,
  }) => {
    const { publicUrl } = await given.publishedFile()
    assert.ok((await kept(visitor, publicUrl)).qc('download-cta'))
    await db.updateTable('FounderFile').set({ IsDownloadable: false }).execute()

    const realNow = performance.now.bind(performance)
    performance.now = () => realNow() + laterMs
    defer(() => delete performance.now)
    assert.is((await visitor.page(publicUrl)).qc('download-cta'), null)
  })
}

test.run()
