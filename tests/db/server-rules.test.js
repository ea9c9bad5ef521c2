import { test } from 'uvu'
import * as assert from 'uvu/assert'
import { migrationStatements } from '../support/migration-statements.js'

// Rules of SQL Server that neither SQLite, the T-SQL parser nor Babelfish enforces.
const statements = await migrationStatements()
/** Each table's `create table`, followed by what later migrations added to it. */
const tables = new Map()
for (const sql of statements) {
  const [, table] = /^(?:create|alter) table "(\w+)"/.exec(sql) ?? []
  if (table) tables.set(table, `${tables.get(table) ?? ''}${sql}, `)
}

const definition = (table, column) =>
  new RegExp(`"${column}" ([a-z]\\w+(?:\\(\\w+\\))?[^,]*)`).exec(tables.get(table))?.[1] ?? ''
const names = (list) => [...list.matchAll(/"(\w+)"/g)].map(([, name]) => name)

const keys = [
  ...[...tables].flatMap(([table, sql]) =>
    [...sql.matchAll(/"(\w+)" (unique|primary key) \((.*?)\)/g)].map(([, name, kind, list]) => ({
      name,
      table,
      kind,
      columns: names(list),
    })),
  ),
  ...statements
    .map((sql) => /^create (unique )?index "(\w+)" on "(\w+)" \((.*?)\)(?: where (.*))?/.exec(sql))
    .filter(Boolean)
    .map(([, unique, name, table, list, filter]) => ({
      name,
      table,
      kind: unique ? 'unique' : 'index',
      columns: names(list),
      filter,
    })),
]

test('no table is reached by two cascade paths', () => {
  const links = [...tables].flatMap(([child, sql]) =>
    [...sql.matchAll(/references "(\w+)" \("\w+"\) on delete (cascade|set null)/g)].map(
      ([, parent, action]) => ({ parent, child, action }),
    ),
  )
  const reached = (table) =>
    links
      .filter(({ parent }) => parent === table)
      .flatMap(({ child, action }) => [child, ...(action === 'cascade' ? reached(child) : [])])
  assert.ok(reached('FounderFile').includes('FounderFileLang'))
  for (const table of tables.keys()) assert.equal(reached(table), [...new Set(reached(table))], table)
})

test('every key fits in 900 bytes if it is clustered, and otherwise in 1,700', () => {
  assert.ok(keys.some(({ name }) => name === 'UX_FounderFile_Featured'))
  for (const { name, table, kind, columns } of keys) {
    const sizes = columns.map((column) => {
      const [, type, length] = /^(\w+)(?:\((\w+)\))?/.exec(definition(table, column))
      return { nvarchar: 2 * length, char: Number(length) }[type] ?? 16
    })
    assert.ok(sizes.reduce((sum, size) => sum + size) <= (kind === 'primary key' ? 900 : 1700), name)
  }
})

test('a unique key over a nullable column is filtered, since SQL Server admits one NULL', () => {
  for (const { name, table, columns } of keys.filter(({ kind, filter }) => kind !== 'index' && !filter)) {
    for (const column of columns) assert.match(definition(table, column), 'not null', name)
  }
})

test.run()
