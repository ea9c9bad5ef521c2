import * as assert from 'uvu/assert'
import { prefixes } from '../../support/site.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the limit on searches', { env: { TRUSTED_PROXIES: '127.0.0.1' } })
const limit = 300

/** The statuses of `count` searches. A missing topic is the cheapest place to search. */
async function search({ visitor }, count) {
  const statuses = new Set()
  for (let n = 0; n < count; n++)
    statuses.add((await visitor.get(`/founder-files/topics/none?q=${n}`)).status)
  return [...statuses]
}

test('a visitor over it is told how long to wait, and can still browse', async (world) => {
  const { visitor, app } = world
  assert.equal(await search(world, limit + 1), [404], 'test mode has no limit')
  app.settings.testMode = false

  assert.is((await visitor.page('/founder-files?q=cached')).status, 200)
  assert.equal(await search(world, limit - 1), [404])
  const json = await visitor.get('/founder-files?q=round')
  assert.equal([json.status, json.json.code], [429, 'RATE_LIMITED'])
  assert.is(json.headers.get('Retry-After'), String(json.json.seconds))
  assert.ok(json.json.seconds >= 1 && json.json.seconds <= 30)

  const causes = { en: 'Too many searches', ar: 'عمليات بحث كثيرة', fr: 'Trop de recherches' }
  for (const [lang, prefix] of Object.entries(prefixes)) {
    for (const form of ['page', 'fragment']) {
      const answer = await visitor[form](`${prefix}/founder-files?q=%22%3Cb%3Eround`)
      assert.is(answer.status, 429)
      assert.match(answer.headers.get('Retry-After'), /^\d+$/)
      assert.match(answer.headers.get('Cache-Control'), 'no-store')
      assert.match(answer.qc('error-page').textContent, causes[lang])
      assert.is(answer.input('q').value, '"<b>round')
      assert.is(answer.text.includes('<html'), form === 'page')
    }
  }

  assert.is((await visitor.page('/founder-files/categories/funding?q=round')).status, 429)
  for (const path of ['/founder-files?q=cached', '/founder-files', '/founder-files?q=%20'])
    assert.is((await visitor.page(path)).status, 200, path)
  assert.is((await visitor.page('/founder-files?q=round', { 'X-Forwarded-For': '192.0.2.1' })).status, 200)
})

test.run()
