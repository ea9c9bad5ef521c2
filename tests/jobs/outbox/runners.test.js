import * as assert from 'uvu/assert'
import { writeState } from '../../../src/db/state.ts'
import { day } from '../../../src/domain/time.ts'
import { add, gate, job, rows, runnerOf } from '../../support/outbox.js'
import { worldSuite } from '../../support/world.js'

const test = worldSuite('Runners side by side', { hasStaff: false })

test('three runners run each job once, and a lane’s jobs one at a time, in order', async (world) => {
  const log = []
  const handle = async (name) => {
    log.push(`start ${name}`)
    await new Promise(setImmediate)
    log.push(`end ${name}`)
  }
  const names = Array.from({ length: 30 }, (_, n) => `${n}`)
  await add(world, ...names.map((name) => job(name)))
  await Promise.all([1, 2, 3].map(() => runnerOf(world, handle).runDue()))
  assert.equal(
    log,
    names.flatMap((name) => [`start ${name}`, `end ${name}`]),
  )
})

test('a stuck lane holds up no other, and runDue waits for another runner’s job', async (world) => {
  const [stuck, quick] = [gate(), gate()]
  const handle = (name) => (name === 'stuck' ? stuck.opened : Promise.resolve(quick.open()))
  await add(world, job('stuck'), job('quick', { lane: 'two' }))
  runnerOf(world, handle).start()
  await quick.opened

  const due = runnerOf(world, handle)
    .runDue()
    .then(() => rows(world))
  setTimeout(stuck.open, 100)
  assert.equal(
    (await due).map((row) => row.Status),
    ['done', 'done'],
  )
})

test('a dead process’s job resumes when its lease ends, and not before', async (world) => {
  await add(world, job('a'))
  const leaseEnd = Date.now() + 300
  await world.db
    .updateTable('FounderFileJob')
    .set({ Status: 'running', LeaseOwner: 'dead', LeaseUntil: new Date(leaseEnd).toISOString() })
    .execute()
  let ranAt = 0
  await runnerOf(world, async () => {
    ranAt = Date.now()
  }).runDue()
  assert.ok(ranAt >= leaseEnd)
})

test('the pause holds the background and not runDue', async (world) => {
  const [ran, resumed] = [[], gate()]
  const runner = runnerOf(world, async (name) => {
    ran.push(name)
    if (name === 'b') resumed.open()
  })
  await writeState(world.db, 'jobs-paused', 'true')
  await add(world, job('a'))
  runner.start()
  await new Promise((resolve) => setTimeout(resolve, 100))
  assert.equal(ran, [])
  await runner.runDue()
  assert.equal(ran, ['a'])

  await add(world, job('b'))
  await world.visitor.post('/test/jobs/resume')
  await resumed.opened
})

test('stopping waits for the job under way and takes no other', async (world) => {
  const [began, finish] = [gate(), gate()]
  const runner = runnerOf(world, () => {
    began.open()
    return finish.opened
  })
  await add(world, job('a'), job('b'))
  runner.start()
  await began.opened
  setTimeout(finish.open, 50)
  await runner.stop()
  assert.equal(
    (await rows(world)).map((row) => row.Status),
    ['done', 'waiting'],
  )
})

test('recurring work runs once per interval across runners', async (world) => {
  let runs = 0
  const recurring = [{ name: 'count', everyMs: day, run: async () => runs++ }]
  const runners = [1, 2].map(() => runnerOf(world, async () => {}, recurring))
  for (const [step, expected] of [
    [0, 1],
    [day - 1, 1],
    [1, 2],
  ]) {
    await world.advance(step)
    await Promise.all(runners.map((runner) => runner.runDue()))
    assert.is(runs, expected)
  }
})

test.run()
