import { randomUUID } from 'node:crypto'
import * as assert from 'uvu/assert'
import { insertInBulk } from '../../../src/db/query/insert-in-bulk.ts'
import { statuses } from '../../../src/domain/files/file.ts'
import { day, plus } from '../../../src/domain/time.ts'
import { ok, titled } from '../../support/given.js'
import { cardTitles } from '../../support/site.js'
import { tripsOf } from '../../support/trips.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('the cost of a public page', { env: { PAGE_CACHE_MB: '0', TEST_MODE: '' } })

test('each page takes a fixed number of queries, however many files there are', async (world) => {
  const { publicUrl } = await world.given.publishedFile({ isFeatured: true })
  const expected = {
    [publicUrl]: 2,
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

test('a details page takes two statements, with Look inside and either kind of related file', async (world) => {
  const { given, visitor } = world
  const file = await given.publishedFile({ previewPages: 2 })
  await world.drawPages()
  await given.publishedFile(titled('Same topic only', { category: 'legal' }))
  const related = ['Same topic only']
  for (const title of ['First neighbour', 'Second neighbour', 'Third neighbour']) {
    await given.publishedFile(titled(title))
    related.unshift(title)
    const page = await visitor.page(file.publicUrl)
    assert.equal(cardTitles(page), related.slice(0, 3))
    assert.is(page.all('[data-qc="look-inside"] .leaf').length, 1)

    const trips = await tripsOf(() => visitor.page(file.publicUrl))
    // All requests share one reading of the counter every 1.5 seconds, and the jobs' runner has a pace of its own.
    const own = trips.filter((sql) => !/^select [^(]* from "FounderFile(Counter|Job)"/.test(sql))
    assert.is(own.length, 2, own.join('\n'))
  }
})

test('a small and a large topic both list what the columns say, whoever set them', async ({
  db,
  given,
  visitor,
}) => {
  await given.publishedFile()
  const model = await db.selectFrom('FounderFile').selectAll().executeTakeFirst()
  const link = await db.selectFrom('FounderFileTopic').selectAll().executeTakeFirst()
  await db.deleteFrom('FounderFileTopic').execute()

  const listed = []
  for (const [from, count] of [
    [10, 40],
    [100, 80],
  ]) {
    const files = Array.from({ length: count }, (_, n) => ({
      ...model,
      Id: randomUUID(),
      FileNumber: from + n,
      Slug: `copy-${from + n}`,
      Status: statuses[n] ?? 'published',
      PublishedAt: plus(model.PublishedAt, -(n % 7) * day),
    }))
    const linked = files.filter((_, n) => n % 10 !== 9)
    await insertInBulk(db, 'FounderFile', files)
    await insertInBulk(
      db,
      'FounderFileTopic',
      linked.map(({ Id }) => ({ ...link, FounderFileId: Id })),
    )
    listed.push(...linked.filter(({ Status }) => Status === 'published'))
    listed.sort((a, b) => b.PublishedAt.localeCompare(a.PublishedAt) || b.FileNumber - a.FileNumber)

    const slugs = []
    for (let page = 1; slugs.length < listed.length; page++) {
      const { items, total } = ok(await visitor.get(`/founder-files/topics/early-stage?page=${page}`))
      assert.is(total, listed.length)
      slugs.push(...items.map(({ slug }) => slug))
    }
    assert.equal(
      slugs,
      listed.map(({ Slug }) => Slug),
    )
  }
})

test.run()
