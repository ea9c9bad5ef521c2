import { inspect } from 'node:util'
import { Kysely, MssqlAdapter } from 'kysely'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { driverFor } from '../../src/db/engine/driver.ts'
import { violatedConstraint } from '../../src/db/errors.ts'
import { mssqlClients } from '../../src/db/mssql/clients.ts'
import { TsqlCompiler } from '../../src/db/mssql/compiler.ts'
import { translateError } from '../../src/db/mssql/errors.ts'
import { connectionPool } from '../../src/db/mssql/pool.ts'
import { transact } from '../../src/db/transact.ts'
import { Unavailable } from '../../src/services/failures.ts'
import { failureOf } from '../support/bare-database.js'

const serverError = (number, message = 'Server error') => Object.assign(new Error(message), { number })
const save = (db) => db.updateTable('FounderFileState').set({ Value: 'a' }).execute()

/** The real pool and clients over stand-in connections, since no server fails on cue in these ways. */
function failingWith(faults) {
  const steps = []
  function open() {
    const connection = { closed: false, inTransaction: false }
    function step(name, done, inTransaction) {
      steps.push(name)
      const fault = faults[name]?.shift()
      if (!fault) connection.inTransaction = inTransaction
      if (fault?.number === 1205) connection.inTransaction = false
      done(fault)
    }
    return Object.assign(connection, {
      beginTransaction: (done) => step('begin', done, true),
      commitTransaction: (done) => step('commit', done, false),
      rollbackTransaction: (done) => step('rollback', done, false),
      execSql: (request) => step('query', request.userCallback, connection.inTransaction),
      close: () => Object.assign(connection, { closed: true, inTransaction: false }),
    })
  }
  const dialect = {
    createDriver: () => driverFor(mssqlClients(connectionPool(async () => open(), 2, 5000))),
    createQueryCompiler: () => new TsqlCompiler(),
    createAdapter: () => new MssqlAdapter(),
  }
  return { db: new Kysely({ dialect }), steps }
}

test('with a pool of two, the next save works after three transactions fail to roll back', async () => {
  const { db, steps } = failingWith({ rollback: [serverError(3903), new Error('reset'), serverError(3971)] })
  const cause = new Error('the real cause')
  const failures = [1, 2, 3].map(() => failureOf(transact(db, () => Promise.reject(cause))))
  for (const error of await Promise.all(failures)) assert.is(error, cause)
  await transact(db, save)
  assert.is(steps.filter((step) => step === 'rollback').length, 3)
  assert.equal(steps.slice(-3), ['begin', 'query', 'commit'])
  await db.destroy()
})

test('a deadlock or a transient Azure error runs the transaction again', async () => {
  const { db, steps } = failingWith({ query: [new AggregateError([serverError(1205)]), serverError(40613)] })
  await transact(db, save)
  assert.equal(
    steps.filter((step) => step !== 'rollback').join(' '),
    'begin query begin query begin query commit',
  )
  await db.destroy()
})

test('a transaction that swallows its deadlock cannot go on to write outside it', async () => {
  const { db, steps } = failingWith({ query: [serverError(1205)] })
  await transact(db, (trx) => save(trx).catch(() => save(trx)))
  assert.equal(steps.join(' '), 'begin query begin query commit')
  await db.destroy()
})

test('a write that may have been committed is an outage, and is not run again', async () => {
  const { db, steps } = failingWith({ commit: [serverError(40197)], query: [undefined, serverError(40197)] })
  assert.instance(await failureOf(transact(db, save)), Unavailable)
  assert.instance(await failureOf(save(db)), Unavailable)
  assert.equal(steps.join(' '), 'begin query commit query')
  await db.destroy()
})

test('a lone statement is run again after a deadlock, and a read after a transient error', async () => {
  const { db, steps } = failingWith({ query: [serverError(1205), undefined, serverError(40501)] })
  await save(db)
  await db.selectFrom('Topic').selectAll().execute()
  assert.is(steps.length, 4)
  await db.destroy()
})

test('the errors of SQL Server, in its documented words, name the constraint and drop the value', () => {
  const cases = [
    [
      2627,
      "Violation of UNIQUE KEY constraint 'UQ_A'. Cannot insert duplicate key in object 'dbo.T'. The duplicate key value is (a@b.c).",
      { kind: 'unique', name: 'UQ_A' },
    ],
    [
      2601,
      "Cannot insert duplicate key row in object 'dbo.T' with unique index 'UX_A'. The duplicate key value is (a@b.c).",
      { kind: 'unique', name: 'UX_A' },
    ],
    [
      547,
      'The INSERT statement conflicted with the CHECK constraint "CK_A".',
      { kind: 'check', name: 'CK_A' },
    ],
    [
      547,
      'The DELETE statement conflicted with the REFERENCE constraint "FK_A".',
      { kind: 'foreign-key', name: null },
    ],
    [
      2628,
      "String or binary data would be truncated in table 'T', column 'C'. Truncated value: 'a@b.c'.",
      null,
    ],
  ]
  for (const [number, message, violation] of cases) {
    const error = translateError(serverError(number, message))
    assert.equal(violatedConstraint(error), violation)
    assert.not.match(inspect(error), 'a@b.c')
  }
})

test.run()
