import * as assert from 'uvu/assert'
import { claim, nextInLane, readyLanes } from '../../../src/db/outbox/job-leases.ts'
import { enqueue } from '../../../src/db/outbox/jobs.ts'
import { minute, plus } from '../../../src/domain/time.ts'
import { startOfTests as now, worldSuite } from '../../support/world.js'

const test = worldSuite('The poll')

test('the same lanes are ready, in the same order, with few jobs and in a backlog', async ({ db, given }) => {
  const file = await given.draft({ isDownloadable: false })
  await db.deleteFrom('FounderFileJob').execute()
  const job = (lane, minutes, kind = 'lead-notice') => ({
    kind,
    lane,
    payload: {},
    fileId: file.id,
    dueAt: plus(now, minutes * minute),
  })
  const jobs = [
    ...[job('recent', -1), job('old', -9), job('old', 5), job('busy', -20), job('busy', -20)],
    ...[job('later', 1), job('no handler', -30, 'crm-handoff'), job('downloads off', -30, 'lead-email')],
  ]
  const due = { kinds: ['lead-notice', 'lead-email'], now, retriesBy: now }
  await enqueue(db, now, ...jobs)
  const running = await nextInLane(db, 'busy', due)
  assert.ok(await claim(db, running, { owner: 'other' }, now, '2999-01-01T00:00:00.000Z'))

  assert.equal(await readyLanes(db, due, 16), ['old', 'recent'])
  await enqueue(db, now, ...Array(40).fill(jobs).flat())
  assert.equal(await readyLanes(db, due, 16), ['old', 'recent'])
  assert.equal(await readyLanes(db, due, 1), ['old'])
})

test.run()
