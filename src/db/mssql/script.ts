import { DummyDriver, Kysely, MssqlAdapter, MssqlIntrospector } from 'kysely'
import { migrations } from '../../../migrations/index.ts'
import { type Mapping, sharedTables } from '../adoption/mapping.ts'
import { applyMapping } from '../adoption/views.ts'
import type { Db, Tables } from '../database.ts'
import { applyMigration, createMigrationTable, migrationTable } from '../migrate.ts'
import { TsqlCompiler } from './compiler.ts'
import { schemaLock, types } from './schema.ts'

class InliningCompiler extends TsqlCompiler {
  protected override appendValue(value: unknown): void {
    this.appendImmediateValue(value)
  }
}

// sqlcmd starts with QUOTED_IDENTIFIER off, which the quoted names and the filtered indexes both need on.
const preamble = `-- The Founder Files schema. It applies only what is missing, and all of that or none.
set quoted_identifier on;
set ansi_nulls on;
set ansi_null_dflt_on on;
set ansi_padding on;
set ansi_warnings on;
set arithabort on;
set concat_null_yields_null on;
set xact_abort on;
set numeric_roundabort off;`

const unlessAdopted = `if object_id(N'FounderFileState', N'U') is null
  and (${sharedTables.map((table) => `object_id(N'${table}', N'U') is not null`).join(' or ')})
  throw 50000, N'This database already has Category, Topic or AdminUser. Use the script of: founder-files adopt --sql', 1;`

/**
 * The migrations as one T-SQL batch, for a database in which the application may not change the schema.
 * With a mapping it adopts the tables of Articles. Without one it also upgrades an adopted database,
 * because only the migrations that `adopt` has already applied differ between the two arrangements.
 */
export async function migrationScript(mapping?: Mapping): Promise<string> {
  const steps = [
    ...(mapping ? [] : [unlessAdopted]),
    when(
      `object_id(N'${migrationTable}', N'U') is null`,
      await statementsOf((db) => createMigrationTable(db, types)),
    ),
  ]
  for (const name of Object.keys(migrations)) {
    const statements = await statementsOf((db) => applyMigration(db, types, name, Boolean(mapping)))
    steps.push(when(`not exists (select 1 from "${migrationTable}" where "Name" = N'${name}')`, statements))
  }
  if (mapping) {
    const statements = await statementsOf((db) => applyMapping(db, types, mapping))
    steps.push(statements.map((statement) => `${layOut(statement)};`).join('\n'))
  }
  return `${[preamble, 'begin transaction;', schemaLock, ...steps, 'commit transaction;'].join('\n\n')}\n`
}

export async function statementsOf(work: (db: Db) => Promise<void>): Promise<string[]> {
  const statements: string[] = []
  await work(
    new Kysely<Tables>({
      dialect: {
        createDriver: () => new DummyDriver(),
        createQueryCompiler: () => new InliningCompiler(),
        createAdapter: () => new MssqlAdapter(),
        createIntrospector: (db) => new MssqlIntrospector(db),
      },
      log: ({ query }) => void statements.push(query.sql),
    }),
  )
  return statements
}

function when(condition: string, statements: string[]): string {
  return [
    `if ${condition}`,
    'begin',
    ...statements.map((statement) => `  ${layOut(statement)};`),
    'end;',
  ].join('\n')
}

function layOut(statement: string): string {
  if (statement.startsWith('create table'))
    return statement.replace(/(?<=^[^(]*\(|,) ?(?="\w+" \w|constraint )/g, '\n    ')
  // A batch is compiled before it runs, so a statement on a column that the batch adds must be compiled later.
  return `exec(N'${statement.replaceAll("'", "''")}')`
}
