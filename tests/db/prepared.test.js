import { randomUUID } from 'node:crypto'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { prepared } from '../../src/db/query/prepared.ts'
import { writeState } from '../../src/db/state.ts'
import { failureOf, onDatabase } from '../support/bare-database.js'

const names = (db) => db.selectFrom('FounderFileState').select('Name').orderBy('Name')
const named = (db, name) => names(db).where('Name', '=', name)

const mistakes = {
  'builds a text from an argument': (db, { name }) => names(db).where('Name', 'like', `${name}%`),
  'adds to an argument': (db, { count }) => names(db).limit(count + 1),
  'compares the size of an argument': (db, { count }) => (count > 100 ? named(db, 'many') : names(db)),
  'reads a property of an argument': (db, { name }) => names(db).limit(name.length ?? 1),
  'branches on whether a text is empty': (db, { name }) => (name ? named(db, name) : names(db)),
  'gives a number a default': (db, { count }) => names(db).limit(count || 20),
  'branches on the value of an argument': (db, { name }) => named(db, name === 'a' ? 'first' : 'other'),
  'reads the clock': (db) => named(db, new Date().toISOString()),
  'makes an id': (db) => named(db, randomUUID()),
}

for (const [mistake, build] of Object.entries(mistakes)) {
  test(
    `a statement that ${mistake} throws at its first use, and at the next`,
    onDatabase(async ({ db }) => {
      const run = prepared(build)
      for (const use of ['first', 'next'])
        assert.match((await failureOf(run(db, { name: 'a', count: 1 }))).message, 'A prepared statement', use)
    }),
  )
}

test(
  'a statement that reads a variable throws once the variable has changed',
  onDatabase(async ({ db }) => {
    let name = 'a'
    const run = prepared((db) => named(db, name))
    await run(db, {})
    name = 'b'
    assert.match((await failureOf(run(db, {}))).message, 'holds a value that changes')
  }),
)

test(
  'a statement may branch on null and on a flag',
  onDatabase(async ({ db }) => {
    for (const name of ['a', 'aa']) await writeState(db, name, null)
    const run = prepared((db, { name, isBefore }) =>
      names(db).where('Name', isBefore ? '<' : '=', name ?? 'aa'),
    )
    assert.equal(await run(db, { name: 'a', isBefore: false }), [{ Name: 'a' }])
    assert.equal(await run(db, { name: null, isBefore: false }), [{ Name: 'aa' }])
    assert.equal(await run(db, { name: null, isBefore: true }), [{ Name: 'a' }])
  }),
)

test(
  'after its first runs a statement is not built again, and still gets each run’s values',
  onDatabase(async ({ db }) => {
    await writeState(db, 'a', null)
    let builds = 0
    const run = prepared((db, { name }) => {
      builds++
      return named(db, name)
    })
    for (let count = 0; count < 10; count++) await run(db, { name: 'none' })
    builds = 0
    assert.equal([await run(db, { name: 'a' }), builds], [[{ Name: 'a' }], 0])
  }),
)

test(
  'a statement may take its limit and offset as arguments',
  onDatabase(async ({ db }) => {
    for (const name of ['a', 'aa']) await writeState(db, name, null)
    const run = prepared((db, { limit, offset }) => names(db).limit(limit).offset(offset))
    assert.equal(await run(db, { limit: 1, offset: 0 }), [{ Name: 'a' }])
    assert.equal(await run(db, { limit: 1, offset: 1 }), [{ Name: 'aa' }])
  }),
)

test.run()
