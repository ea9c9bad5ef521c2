import * as assert from 'uvu/assert'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('what a public answer varies by')

test('a page names its encoding too, whether it is rendered or cached', async ({ visitor }) => {
  const varies = (answer) => answer.headers.get('Vary')
  assert.is(varies(await visitor.page('/founder-files')), 'Accept-Encoding, Accept, HX-Request')
  assert.is(varies(await visitor.page('/founder-files')), 'Accept-Encoding, Accept, HX-Request')
  assert.is(varies(await visitor.get('/founder-files')), 'Accept, HX-Request')
})

test.run()
