import * as assert from 'uvu/assert'
import { publishInBulk } from '../../../src/samples/publish-in-bulk.ts'
import { ok } from '../../support/given.js'
import { indexSamples, searchPath } from '../../support/search.js'
import { searchQueries } from '../../support/search-queries.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('search over the sample guides')

test('at least 54 of the 60 model-written queries bring their guide first', async (world) => {
  await publishInBulk(world.app, world.lead.admin, {}, 12)
  await indexSamples(world.app, Object.keys(searchQueries))
  const queries = Object.entries(searchQueries).flatMap(([lang, list]) => list.map((each) => [lang, ...each]))
  const misses = []
  for (const [lang, query, slug] of queries) {
    const [first] = ok(await world.visitor.get(searchPath(query, lang))).items
    if (first?.slug !== slug) misses.push(`${query}: ${first?.slug ?? 'nothing'}`)
  }
  assert.is(queries.length, 60)
  assert.ok(misses.length <= 6, misses.join('\n'))
})

test.run()
