import * as assert from 'uvu/assert'
import { writeState } from '../../../src/db/state.ts'
import { ok } from '../../support/given.js'
import { leadsOf } from '../../support/pipeline.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('A clock that goes back')
const ahead = '2099-01-01T00:00:00.000Z'

test('once it is freed, History’s rows and their times are both newest first', async (world) => {
  const file = await world.given.draft()
  for (const [now, readingTimeMinutes] of [
    [ahead, 1],
    [null, 2],
  ]) {
    await world.setClock(now)
    ok(await world.editor.patch(file.url, { readingTimeMinutes }))
  }
  const { items } = ok(await world.editor.get(`${file.url}/history`))
  const times = items.map((item) => item.occurredAt)
  assert.equal(
    items.map((item) => item.toValue),
    ['2', '1', 'draft'],
  )
  assert.equal(times, times.toSorted().reverse())
  assert.is(times.at(-1), startOfTests)
})

const waysBack = {
  freed: (world) => world.setClock(null),
  'fixed at an earlier time': (world) => world.setClock(startOfTests),
  // As when a server is started again outside test mode.
  'put right behind the application’s back': (world) => writeState(world.db, 'clock', null),
}

for (const [name, goBack] of Object.entries(waysBack)) {
  test(`once it is ${name}, a lead from the future is delivered`, async (world) => {
    const file = await world.given.publishedFile()
    await world.setClock(ahead)
    await world.given.lead(file)
    await goBack(world)
    await world.runJobs()
    assert.type((await leadsOf(world, file))[0].deliveredAt, 'string')
  })
}

test('nobody stays “also here” from the future', async ({ given, editor, otherEditor, setClock }) => {
  const file = await given.draft()
  await setClock(ahead)
  ok(await otherEditor.post(`${file.url}/presence`))
  assert.equal(ok(await editor.post(`${file.url}/presence`)).names, [otherEditor.admin.name])
  await setClock(null)
  assert.equal(ok(await editor.post(`${file.url}/presence`)).names, [])
})

test.run()
