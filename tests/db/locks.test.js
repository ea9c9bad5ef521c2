import { readdirSync, readFileSync } from 'node:fs'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { lockAccounts } from '../../src/db/accounts/accounts.ts'
import { connect } from '../../src/db/connect.ts'
import { lockFile } from '../../src/db/files/load-file.ts'
import { TsqlCompiler } from '../../src/db/mssql/compiler.ts'
import { enqueue } from '../../src/db/outbox/jobs.ts'
import { lockSponsor } from '../../src/db/sponsors/sponsors.ts'
import { lockTerms } from '../../src/db/taxonomy/terms.ts'
import { transact } from '../../src/db/transact.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { packagePath } from '../../src/services/package-root.ts'
import { at, failureOf } from '../support/bare-database.js'
import { withWorld } from '../support/world.js'

const job = {
  kind: 'settle-blobs',
  payload: {},
  lane: 'locks',
  dedupeKey: 'locks',
  dueAt: '2999-01-01T00:00:00.000Z',
}

async function locksOf(world) {
  const [file, sponsor] = [await world.given.draft(), await world.given.sponsor()]
  await enqueue(world.db, at, job)
  return {
    FounderFile: (trx) => lockFile(trx, file.slug),
    FounderFileSponsor: (trx) => lockSponsor(trx, sponsor.id),
    FounderFileState: lockAccounts,
    Topic: (trx) => lockTerms(trx, 'Topic', ['early-stage']),
    FounderFileJob: (trx) => enqueue(trx, at, job),
  }
}

test('each lock keeps a second caller out, and has the hint that Azure SQL needs', () =>
  withWorld({}, async (world) => {
    const tsql = []
    const asTsql = {
      transformQuery({ node, queryId }) {
        tsql.push(new TsqlCompiler().compileQuery(node, queryId).sql)
        return node
      },
      transformResult: async ({ result }) => result,
    }
    const first = await connect(world.app.settings, [asTsql])
    const second = await connect({ ...world.app.settings, serviceTimeoutMs: 1000 })
    world.defer(() => Promise.all([first.db.destroy(), second.db.destroy()]))

    for (const [table, lock] of Object.entries(await locksOf(world))) {
      await transact(second.db, lock)
      await transact(first.db, async (trx) => {
        await lock(trx)
        assert.instance(await failureOf(transact(second.db, lock)), Unavailable, table)
      })
      assert.ok(
        tsql.some((sql) => sql.startsWith(`update "${table}" with (updlock) set `)),
        table,
      )
    }
  }))

test('no query sets a column to itself without locking', () => {
  const folder = packagePath('src/db')
  for (const name of readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
    const source = readFileSync(`${folder}/${name}`, 'utf8')
    if (/(\w+): eb\.(case.*)?ref\('\1'\)/.test(source)) assert.match(source, '$call(locking)', name)
  }
})

test.run()
