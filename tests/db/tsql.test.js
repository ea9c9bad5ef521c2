import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { migrationScript, statementsOf } from '../../src/db/mssql/script.ts'
import { checkStatements } from '../runner/statements.js'
import { onDatabase } from '../support/bare-database.js'
import { tsqlFaults } from '../support/tsql.js'

const compile = async (build) => (await statementsOf((db) => build(db).execute()))[0]
const slugs = (db) => db.selectFrom('Topic').select('Slug')

test('limit and offset become TOP or OFFSET and FETCH', async () => {
  const cases = [
    [(db) => slugs(db).distinct().limit(3), 'select distinct top (3) "Slug" from "Topic"'],
    [
      (db) => slugs(db).orderBy('Slug').limit(0).offset(5),
      'select top (0) "Slug" from "Topic" order by "Slug"',
    ],
    [
      (db) => slugs(db).orderBy('Slug').limit(3).offset(6),
      'select "Slug" from "Topic" order by "Slug" offset 6 rows fetch next 3 rows only',
    ],
    [(db) => slugs(db).offset(6), 'select "Slug" from "Topic" order by (select null) offset 6 rows'],
    [
      (db) => db.deleteFrom('Topic').where('Slug', 'in', slugs(db).limit(1)),
      'delete from "Topic" where "Slug" in (select top (1) "Slug" from "Topic")',
    ],
  ]
  for (const [build, expected] of cases) {
    assert.is(await compile(build), expected)
    assert.equal(tsqlFaults(expected), [])
  }
})

test('literals keep their Arabic, and booleans are bits', async () => {
  const text = await compile((db) => db.selectNoFrom([sql.lit("l'ملف").as('a'), sql.lit(true).as('b')]))
  assert.is(text, `select N'l''ملف' as "a", 1 as "b"`)
})

test('the check refuses what only SQLite accepts', async () => {
  const builds = [
    (db) => db.updateTable('Topic').set({ Slug: 'a' }).returning('Id'),
    (db) =>
      db
        .insertInto('Topic')
        .values({ Slug: 'a' })
        .onConflict((conflict) => conflict.doNothing()),
    (db) => slugs(db).where('Slug', 'in', []),
    (db) => db.selectFrom('Topic').select((eb) => eb('Slug', '=', 'a').as('same')),
    (db) => db.deleteFrom('Topic').limit(1),
    (db) => slugs(db).where(sql`length("Slug")`, '>', 1),
    (db) => db.schema.createTable('A').ifNotExists().addColumn('Id', 'integer'),
  ]
  for (const build of builds) {
    const text = await compile(build)
    assert.ok(tsqlFaults(text).length > 0, text)
  }
  assert.equal(tsqlFaults('select 1 where 1 in (@2099)'), ['Too many parameters: @2099'])
})

if (!process.env.TEST_DATABASE_URL) {
  test(
    'a SQLite-only statement that a test runs fails the whole run',
    onDatabase(async ({ db }) => {
      const folder = mkdtempSync(join(tmpdir(), 'founder-files-'))
      const log = join(folder, 'statements.jsonl')
      const runLog = process.env.TSQL_LOG ?? ''
      process.env.TSQL_LOG = log
      try {
        await slugs(db).where('NameFr', 'in', []).execute()
        assert.match(readFileSync(log, 'utf8'), 'in ()')
        const result = await checkStatements(log)
        assert.is(result.failed, 1)
        assert.match(result.output, '"NameFr" in ()')
      } finally {
        process.env.TSQL_LOG = runLog
        rmSync(folder, { recursive: true })
      }
    }),
  )
}

test('the script for a DBA is valid T-SQL', async () => {
  assert.equal(tsqlFaults(await migrationScript()), [])
})

test.run()
