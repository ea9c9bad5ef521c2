import * as assert from 'uvu/assert'
import { claim, nextInLane, releaseExpired } from '../../../src/db/outbox/job-leases.ts'
import { hour, second } from '../../../src/domain/time.ts'
import { realTime } from '../../../src/services/real-time.ts'
import { add, gate, job, rows, runnerOf } from '../../support/outbox.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Lost leases', { hasStaff: false })

/** Claims each lane's next job as a process does, and dies. Then the clock moves on to when they are due. */
async function dieRunning(world, ...lanes) {
  const now = world.app.clock.now()
  for (const lane of lanes) {
    const next = await nextInLane(world.db, lane, { kinds: ['delete-blobs'], now, retriesBy: now })
    assert.ok(await claim(world.db, next, { jobId: next.id, owner: 'dead' }, now, realTime(-second)))
  }
  await releaseExpired(world.db, realTime())
  const [{ DueAt }] = await rows(world)
  await world.setClock(DueAt)
  return (Date.parse(DueAt) - Date.parse(now)) / second
}

test('a job that kills its process backs off, and fails at the sixth loss', async (world) => {
  await add(world, job('killer'))
  const waits = []
  while (waits.length < 5) waits.push(await dieRunning(world, 'one'))
  assert.equal(waits, [0, 10, 20, 40, 80])
  await dieRunning(world, 'one')
  await world.advance(hour)
  await runnerOf(world, async () => {}).runDue()
  const [row] = await rows(world)
  assert.equal([row.Status, row.Attempts], ['failed', 6])
  assert.match(row.LastError, 'The process stopped')
})

test('kills that are not in a row never fail a job', async (world) => {
  await add(world, job('unlucky'))
  const runner = runnerOf(world, () => Promise.reject(new Error('The receiver is down')))
  for (let kill = 0; kill < 7; kill++) {
    await dieRunning(world, 'one')
    await runner.runDue()
    await world.advance(hour)
  }
  await runnerOf(world, async () => {}).runDue()
  assert.is((await rows(world))[0].Status, 'done')
})

test('jobs that died together twice are then run apart, while others go on beside them', async (world) => {
  await add(world, job('killer'), job('innocent', { lane: 'two' }))
  await dieRunning(world, 'one', 'two')
  await dieRunning(world, 'one', 'two')
  await add(world, job('new', { lane: 'three' }))
  const [log, newRan] = [[], gate()]
  await runnerOf(world, async (name) => {
    if (name === 'new') return newRan.open()
    log.push('start')
    await newRan.opened
    // Time enough for the other lane to start, if it could.
    for (let turn = 0; turn < 20; turn++) await rows(world).then(() => new Promise(setImmediate))
    log.push('end')
  }).runDue()
  assert.equal(log, ['start', 'end', 'start', 'end'])
})

test.run()
