import { randomUUID } from 'node:crypto'
import { suite } from 'uvu'
import * as assert from 'uvu/assert'
import { migrate } from '../../../src/db/migrate.ts'
import { readyLanes } from '../../../src/db/outbox/job-leases.ts'
import { day, hour, second } from '../../../src/domain/time.ts'
import { createRunner } from '../../../src/jobs/outbox/runner.ts'
import { PermanentFailure } from '../../../src/services/failures.ts'
import { acknowledged, ok } from '../../support/given.js'
import { add, job, rows, runnerOf } from '../../support/outbox.js'
import { deliveries } from '../../support/pipeline.js'
import { startReceiver } from '../../support/receiver.js'
import { using, withReleasedData } from '../../support/released-data.js'
import { withWorld, worldSuite } from '../../support/world.js'

const test = worldSuite('Order')
const alone = suite('Order, from end to end')

test('a job that fails holds its own sequence, in its own lane, and the poll passes over the held', async (world) => {
  const [sent, down] = [[], new Set(['a0'])]
  const handle = async (name) => {
    if (down.has(name)) throw new Error('Not now')
    sent.push(name)
  }
  const followers = Array.from({ length: 40 }, (_, n) => `a${n}`)
  await add(
    world,
    ...followers.map((name) => job(name, { sequence: 'a' })),
    job('b', { sequence: 'b' }),
    job('elsewhere', { sequence: 'a', lane: 'two' }),
  )
  const runAll = () => Promise.all([1, 2].map(() => runnerOf(world, handle).runDue()))
  await runAll()
  assert.equal(sent.toSorted(), ['b', 'elsewhere'])
  const now = world.app.clock.now()
  assert.equal(await readyLanes(world.db, { kinds: ['delete-blobs'], now, retriesBy: now }, 16), [])

  down.clear()
  await world.advance(5 * second)
  await runAll()
  assert.equal(sent.slice(2), followers)
})

test('a failed job holds its followers until it is retried or given up, and Deliveries says so', async (world) => {
  const sent = []
  const handlers = {
    'account-notice': async (_app, { name }) => {
      if (name.endsWith('1') && !sent.includes('mended')) throw new PermanentFailure('No')
      sent.push(name)
    },
  }
  const runner = createRunner(world.app, handlers, [])
  const names = ['a1', 'a2', 'b1', 'b2', 'c1', 'c2']
  await add(
    world,
    ...names.map((name) => ({ kind: 'account-notice', payload: { name }, lane: 'one', sequence: name[0] })),
  )
  await runner.runDue()
  await world.advance(2 * day)
  await runner.runDue()
  assert.equal(sent, [])
  const page = await world.lead.page('/admin/deliveries')
  assert.is(page.all('[data-state="behind"]').length, 3)
  assert.match(page.qc('delivery-hold').textContent, 'has failed')

  const [a1, , b1, , c1] = await rows(world)
  ok(await world.lead.post(`/admin/deliveries/${a1.Id}/give-up`, { reason: 'Stale' }))
  sent.push('mended')
  ok(await world.lead.post(`/admin/deliveries/${b1.Id}/retry`))
  await runner.runDue()
  assert.equal(sent, ['mended', 'a2', 'b1', 'b2'])

  // An erasure removes a job without running it.
  await world.db.deleteFrom('FounderFileJob').where('Id', '=', c1.Id).execute()
  await runner.runDue()
  assert.is(sent.at(-1), 'c2')
})

alone('after an outage a file’s events arrive in order, and a stuck file holds up no other', async () => {
  const hook = await startReceiver()
  const env = { EVENT_WEBHOOK_URL: hook.url, EVENT_WEBHOOK_SECRET: hook.secret }
  await withWorld({ env }, async (world) => {
    const file = await world.given.publishedFile()
    hook.answer = ({ data }) => ({ status: data.fileId === file.id ? 503 : 204 })
    await world.runJobs()
    ok(await world.editor.post(`${file.url}/archive`, acknowledged))
    const other = await world.given.publishedFile({ slug: 'another' })
    await world.runJobs()
    const types = (events, { id }) =>
      events.filter((each) => (each.data ?? each).fileId === id).map((each) => each.type)
    const events = await world.events()
    assert.equal(types(hook.accepted, other), types(events, other))
    assert.equal(types(hook.requests, file), types(events, file).slice(0, 1))
    assert.is((await deliveries(world, 'event-webhook')).at(-1).heldBy, 'earlier')

    hook.answer = () => ({ status: 204 })
    await world.advance(hour)
    await world.runJobs()
    assert.equal(types(hook.accepted, file), types(events, file))
    assert.is(types(events, file).at(-1), 'founder-file.archived')
  }).finally(hook.close)
})

alone('jobs that the first release left waiting get the sequence that new ones get', () =>
  withReleasedData(1, (settings) =>
    using(settings, async (connection) => {
      const { db } = connection
      const [first, later] = await db
        .selectFrom('DownloadLead')
        .selectAll()
        .orderBy('CreatedAt')
        .orderBy('Serial')
        .execute()
      await db
        .updateTable('DownloadLead')
        .set({ LeadEmail: first.LeadEmail })
        .where('Id', '=', later.Id)
        .execute()
      const erased = randomUUID()
      const left = [
        ['event-webhook', null, `file:${first.FounderFileId}`],
        ['crm-handoff', later.Id, `person:${first.Id}`],
        ['lead-notice', erased, `person:${erased}`],
        ['lead-email', later.Id, null],
      ]
      const when = { CreatedAt: first.CreatedAt, DueAt: first.CreatedAt }
      for (const [Kind, LeadId] of left) {
        const row = {
          Id: randomUUID(),
          Kind,
          LeadId,
          Lane: 'left',
          Payload: '{}',
          FounderFileId: first.FounderFileId,
        }
        await db
          .insertInto('FounderFileJob')
          .values({ ...row, ...when })
          .execute()
      }
      await migrate(connection)
      const jobs = (await rows(connection)).filter((row) => row.Lane === 'left')
      assert.equal(
        jobs.map((row) => row.Sequence),
        left.map((each) => each[2]),
      )
    }),
  ),
)

test.run()
alone.run()
