import { DummyDriver, Kysely, MssqlAdapter, MssqlIntrospector } from 'kysely'
import { migrations } from '../../../migrations/index.ts'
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

/** The migrations as one T-SQL batch, for a database in which the application may not change the schema. */
export async function migrationScript(): Promise<string> {
  const steps = [
    when(
      `object_id(N'${migrationTable}', N'U') is null`,
      await statementsOf((db) => createMigrationTable(db, types)),
    ),
  ]
  for (const name of Object.keys(migrations)) {
    const statements = await statementsOf((db) => applyMigration(db, types, name))
    steps.push(when(`not exists (select 1 from "${migrationTable}" where "Name" = N'${name}')`, statements))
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
