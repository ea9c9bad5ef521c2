import { EventEmitter } from 'node:events'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { queueJobs } from '../../src/actions/outbox/queue-jobs.ts'
import { recordPublicChange } from '../../src/actions/site/public-change.ts'
import { RolledBack } from '../../src/db/errors.ts'
import { afterCommit, transact } from '../../src/db/transact.ts'
import { failureOf, onDatabase } from '../support/bare-database.js'
import { job } from '../support/outbox.js'

function listeningApp(db) {
  const heard = []
  const signals = new EventEmitter()
  for (const name of ['jobs-queued', 'public-changed']) signals.on(name, () => heard.push(name))
  return { heard, app: { db, signals, settings: {}, clock: { now: () => '2026-03-10T09:00:00.000Z' } } }
}

test(
  'work waits for the outermost commit, and runs at once outside a transaction',
  onDatabase(async ({ db }) => {
    const steps = []
    afterCommit(db, () => steps.push('at once'))
    await transact(db, async (trx) => {
      await transact(trx, async (inner) => afterCommit(inner, () => steps.push('after')))
      steps.push('inside')
    })
    assert.equal(steps, ['at once', 'inside', 'after'])
  }),
)

test(
  'of several attempts, only the work of the one that commits runs',
  onDatabase(async ({ db }) => {
    const ran = []
    let attempts = 0
    await transact(db, async (trx) => {
      const attempt = ++attempts
      afterCommit(trx, () => ran.push(attempt))
      if (attempt < 3) throw new RolledBack('deadlock')
    })
    assert.equal(ran, [3])
  }),
)

test(
  'a transaction whose commit nobody watches is refused',
  onDatabase(async ({ db }) => {
    const error = await failureOf(db.transaction().execute(async (trx) => afterCommit(trx, () => {})))
    assert.match(error.message, 'transact')
  }),
)

test(
  'a job and a public change send their own signals, after a commit and not after a rollback',
  onDatabase(async ({ db }) => {
    const { app, heard } = listeningApp(db)
    async function change(trx) {
      await queueJobs(app, trx, job('a'))
      await recordPublicChange(app, trx)
      assert.equal(heard, [])
    }
    const refusal = new Error('no')
    const refused = transact(db, (trx) => change(trx).then(() => Promise.reject(refusal)))
    assert.is(await failureOf(refused), refusal)
    await queueJobs(app, db)
    assert.equal(heard, [])

    await transact(db, change)
    assert.equal(heard, ['jobs-queued', 'public-changed'])
  }),
)

test.run()
