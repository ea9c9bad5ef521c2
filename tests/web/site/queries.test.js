import * as assert from 'uvu/assert'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the cost of a public page', { env: { PAGE_CACHE_MB: '0', TEST_MODE: '' } })

test('each page takes a fixed number of queries, however many files there are', async (world) => {
  const { publicUrl } = await world.given.publishedFile({ isFeatured: true })
  const expected = {
    [publicUrl]: 4,
    '/founder-files': 4,
    '/founder-files?q=round': 6,
    '/founder-files/categories/funding': 5,
    '/founder-files/topics/early-stage': 4,
    '/founder-files/feed.xml': 2,
    '/sitemap.xml': 3,
    '/founder-files/missing': 1,
  }
  for (const more of [3, 6]) {
    for (let n = 0; n < more; n++) await world.given.publishedFile()
    for (const [path, count] of Object.entries(expected)) {
      // A first page reads the site's settings after a change, or the counter after a quiet time.
      const cost = () => world.countQueries(() => world.visitor.page(path))
      assert.is(Math.min(await cost(), await cost(), await cost()), count, path)
    }
  }
})

test.run()
