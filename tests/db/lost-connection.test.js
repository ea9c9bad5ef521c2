import { randomUUID } from 'node:crypto'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { bumpCounter, readCounter } from '../../src/db/counters.ts'
import { CommitUnknown } from '../../src/db/errors.ts'
import { transact } from '../../src/db/transact.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { failureOf, insert, onDatabase } from '../support/bare-database.js'
import { freshDatabase } from '../support/database.js'
import { content, ok } from '../support/given.js'
import { runCommand } from '../support/program.js'
import { startRelay } from '../support/tds-relay.js'
import { makeImage } from '../support/uploads.js'
import { withWorld } from '../support/world.js'

const canCut = /encrypt=false/i.test(process.env.TEST_DATABASE_URL ?? '')

function throughRelay(work) {
  return onDatabase(async ({ open, databaseUrl, dataDir }) => {
    const relay = await startRelay(databaseUrl ?? 'mssql://a:b@127.0.0.1/c')
    const { db, dialect } = await open({
      databaseUrl: relay.url,
      databasePoolSize: 2,
      serviceTimeoutMs: 3000,
    })
    dialect.stopWaiting()
    await work(db, relay, dataDir).finally(relay.close)
  })
}

/** Cuts once: at the first statement of this kind, from the first one that matches `pattern` on. */
function cutOnce(relay, when, kind, pattern = /^/) {
  let hasMatched = false
  relay.cut = (statement) => {
    hasMatched ||= pattern.test(statement.text)
    if (!hasMatched || statement.kind !== kind) return null
    relay.cut = () => null
    return when
  }
}

const save = (db, Name) => insert(db, 'FounderFileState', { Name })
const saved = (db) =>
  db.selectFrom('FounderFileState').select('Name').where('Name', 'in', ['lost', 'kept']).execute()

for (const fault of ['down', 'hanging']) {
  test(
    `a SQL Server that is ${fault} from the start is an outage`,
    throughRelay(async (db, relay) => {
      relay.become(fault)
      assert.instance(await failureOf(saved(db)), Unavailable)
    }),
  )

  if (!process.env.TEST_DATABASE_URL) continue
  test(
    `a server ${fault} in mid-transaction leaves nothing half written, and the pool recovers`,
    throughRelay(async (db, relay) => {
      for (let times = 0; times < 3; times++) {
        const cutShort = transact(db, async (trx) => {
          await save(trx, 'lost')
          relay.become(fault)
          await save(trx, 'kept')
        })
        assert.instance(await failureOf(cutShort), Unavailable)
        relay.become('up')
        assert.equal(await saved(db), [])
      }
      await transact(db, (trx) => save(trx, 'kept'))
      assert.equal(await saved(db), [{ Name: 'kept' }])
    }),
  )
}

if (canCut) {
  test(
    'work that is cut before its commit runs again, and work that is cut during it never does',
    throughRelay(async (db, relay) => {
      const bump = (on) => bumpCounter(on, 'public-version')
      const cases = [
        ['after', 'commit', () => transact(db, bump), { isUnknown: true, done: 1 }],
        ['before', 'commit', () => transact(db, bump), { isUnknown: true, done: 0 }],
        ['after', 'write', () => bump(db), { isUnknown: true, done: 1 }],
        ['before', 'other', () => transact(db, bump), { isUnknown: false, done: 1 }],
        ['after', 'other', () => transact(db, bump), { isUnknown: false, done: 1 }, /update/],
        ['after', 'other', () => saved(db), { isUnknown: false, done: 0 }],
      ]
      for (const [when, kind, work, expected, pattern] of cases) {
        const before = await readCounter(db, 'public-version')
        cutOnce(relay, when, kind, pattern)
        const isUnknown = await work().then(
          () => false,
          (error) => error instanceof CommitUnknown || error,
        )
        const done = (await readCounter(db, 'public-version')) - before
        assert.equal(
          { isUnknown, done, cuts: relay.cuts.splice(0) },
          { ...expected, cuts: [`${when} ${kind}`] },
        )
      }
    }),
  )

  test('with the answer to its commit lost, a file, an upload, a lead and an email each happen once', async () => {
    const { databaseUrl, release } = await freshDatabase()
    const relay = await startRelay(databaseUrl)
    await withWorld({ env: { DATABASE_URL: relay.url } }, async (world) => {
      const count = async (table) => (await world.db.selectFrom(table).selectAll().execute()).length
      const file = await world.given.publishedFile()
      const draft = await world.given.draft(content)

      cutOnce(relay, 'after', 'commit', /insert into "FounderFile" /)
      const created = await world.editor.post('/admin/founder-files', content)
      assert.equal(
        [created.status, created.json.code, created.errors],
        [503, 'UNAVAILABLE', ['null:MAYBE_SAVED']],
      )
      assert.is(await count('FounderFile'), 3)

      cutOnce(relay, 'after', 'commit', /insert into "FounderFileAsset"/)
      assert.is((await world.editor.upload(`${draft.url}/cover`, await makeImage())).status, 503)
      assert.is((await world.editor.get(`${draft.url}/cover/v1`)).status, 200)
      assert.is((await world.editor.get(`${draft.url}/cover/v2`)).status, 404)

      const form = { email: 'once@example.org', role: 'founder', country: 'MA', submissionId: randomUUID() }
      cutOnce(relay, 'after', 'commit', /insert into "DownloadLead"/)
      assert.equal((await world.visitor.post(`${file.publicUrl}/download`, form)).errors, [
        'null:UNAVAILABLE',
      ])
      ok(await world.visitor.post(`${file.publicUrl}/download`, form))
      assert.is(await count('DownloadLead'), 1)

      cutOnce(relay, 'before', 'commit', /set "DeliveredAt"/)
      await world.runJobs()
      await world.advance(60_000)
      await world.runJobs()
      assert.is((await world.mail()).filter(({ to }) => to === form.email).length, 1)
      const job = await world.db
        .selectFrom('FounderFileJob')
        .selectAll()
        .where('Kind', '=', 'lead-email')
        .executeTakeFirst()
      assert.equal([job.Status, job.Attempts, relay.cuts.length], ['done', 0, 4])
    }).finally(() => relay.close() ?? release())
  })

  test(
    'a migration outlasts SERVICE_TIMEOUT_MS, and the next transaction does not',
    onDatabase(async ({ open, databaseUrl }) => {
      let delay = 0
      const relay = await startRelay(databaseUrl, (pass) => (delay ? setTimeout(pass, delay) : pass()))
      const { db, dialect } = await open({
        databaseUrl: relay.url,
        databasePoolSize: 1,
        serviceTimeoutMs: 2000,
      })
      dialect.stopWaiting()
      async function slowly(trx) {
        delay = 2500
        await dialect.hasTable(trx, 'FounderFile').finally(() => {
          delay = 0
        })
      }
      try {
        await transact(db, (trx) => dialect.lockSchema(trx).then(() => slowly(trx)))
        assert.instance(await transact(db, slowly).catch((error) => error), Unavailable)
      } finally {
        relay.close()
      }
    }),
  )

  test(
    'a command waits for a server that is failing over, and says so',
    throughRelay(async (_, relay, DATA_DIR) => {
      relay.become('down')
      relay.onRefused = () => relay.become('up')
      const { code, stdout, stderr } = await runCommand(['migrate'], { DATA_DIR, DATABASE_URL: relay.url })
      assert.equal([code, stdout], [0, 'The schema is up to date.\n'])
      assert.match(stderr, 'Trying again for up to a minute')
    }),
  )
}

test.run()
