import { randomUUID } from 'node:crypto'
import * as assert from 'uvu/assert'
import { deleteFinishedJobs } from '../../../src/db/outbox/job-sweep.ts'
import { day, hour, minute, plus, second } from '../../../src/domain/time.ts'
import { PermanentFailure, Unavailable } from '../../../src/services/failures.ts'
import { add, job, rows, runnerOf } from '../../support/outbox.js'
import { addLeads } from '../../support/pipeline.js'
import { startOfTests, worldSuite } from '../../support/world.js'

const test = worldSuite('The outbox', { hasStaff: false })

test('failures back off on the app’s clock, under one id', async (world) => {
  const ids = new Set()
  const runner = runnerOf(world, async (_name, { id }) => {
    ids.add(id)
    throw new Error('Not now')
  })
  await add(world, job('a'))
  for (const [index, delay] of [5, 10, 20].entries()) {
    await runner.runDue()
    await world.advance(delay * second - 1)
    await runner.runDue()
    assert.is((await rows(world))[0].Attempts, index + 1)
    await world.advance(1)
  }
  assert.is(ids.size, 1)
})

test('a receiver’s own delay is honoured, and the last attempt leaves the job to a person', async (world) => {
  const runner = runnerOf(world, () => Promise.reject(new Unavailable('Busy', { retryAfterMs: hour })))
  await add(world, job('a'))
  await runner.runDue()
  assert.is((await rows(world))[0].DueAt, plus(startOfTests, hour))

  await world.db.updateTable('FounderFileJob').set({ Attempts: 249 }).execute()
  await world.advance(hour)
  await runner.runDue()
  assert.is((await rows(world))[0].Status, 'failed')
})

test('a permanent failure is not retried, and its stored error holds no address or token', async (world) => {
  const message = '550 <O’Neil+x@مثال.إختبار> unknown at https://example.com/a?token=secret'
  const runner = runnerOf(world, () => Promise.reject(new PermanentFailure(message)))
  await add(world, job('a'))
  await runner.runDue()
  await world.advance(day)
  await runner.runDue()
  const [row] = await rows(world)
  assert.equal(
    [row.Status, row.Attempts, row.LastError],
    ['failed', 1, '550 [address] unknown at https://example.com/a'],
  )
})

test('a job can cancel itself, wait without failing, or queue a follow-up', async (world) => {
  const later = plus(startOfTests, minute)
  const outcomes = { cancel: { cancel: 'No need.' }, wait: { runAgainAt: later } }
  await add(world, job('cancel'), job('wait'), job('parent'))
  await runnerOf(world, async (name) =>
    name === 'parent' ? add(world, job('child', { lane: 'two' })) : outcomes[name],
  ).runDue()
  const all = await rows(world)
  assert.equal(
    all.map((row) => `${row.Status} ${row.Attempts}`),
    ['cancelled 0', 'waiting 0', 'done 0', 'done 0'],
  )
  assert.is(all[1].DueAt, later)
})

test('jobs with one key merge while they wait, at the earlier time', async (world) => {
  await add(world, job('a', { dedupeKey: 'k', dueAt: plus(startOfTests, day) }))
  await add(
    world,
    job('a', { dedupeKey: 'k' }),
    job('a', { dedupeKey: 'k', dueAt: plus(startOfTests, hour) }),
  )
  assert.equal(
    (await rows(world)).map((row) => row.DueAt),
    [startOfTests],
  )

  await runnerOf(world, async () => {}).runDue()
  await add(world, job('a', { dedupeKey: 'k' }))
  assert.equal(
    (await rows(world)).map((row) => row.Status),
    ['done', 'waiting'],
  )
})

test('the sweep takes finished jobs and leaves the failed', async (world) => {
  await add(world, job('done'), job('failed'))
  await runnerOf(world, async (name) =>
    name === 'done' ? undefined : Promise.reject(new PermanentFailure('No')),
  ).runDue()
  await deleteFinishedJobs(world.db, startOfTests)
  assert.is((await rows(world)).length, 2)
  await deleteFinishedJobs(world.db, plus(startOfTests, 1))
  assert.equal(
    (await rows(world)).map((row) => row.Status),
    ['failed'],
  )
})

test('given-up and unanswered jobs go too, but not a handoff that a receiver may hold of a living lead', {
  hasStaff: true,
}, async (world) => {
  const file = await world.given.draft()
  await addLeads(world, file, [{}])
  const { Id: leadId } = await world.db.selectFrom('DownloadLead').select('Id').executeTakeFirst()
  const handoff = (fields) => job('', { kind: 'crm-handoff', ...fields })
  await add(
    world,
    handoff({ leadId }),
    handoff({ leadId: randomUUID() }),
    job('', { kind: 'lead-email', leadId }),
    job(''),
  )
  const ended = { Status: 'given-up', FinishedAt: startOfTests, UnconfirmedAt: startOfTests }
  await world.db.updateTable('FounderFileJob').set(ended).execute()
  await deleteFinishedJobs(world.db, plus(startOfTests, 1))
  assert.equal(
    (await rows(world)).map((row) => [row.Kind, row.LeadId]),
    [['crm-handoff', leadId]],
  )
})

test.run()
