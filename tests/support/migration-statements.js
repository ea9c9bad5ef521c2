import { migrations } from '../../migrations/index.ts'
import { types } from '../../src/db/mssql/schema.ts'
import { statementsOf } from '../../src/db/mssql/script.ts'

/** Each statement of the migrations, as SQL Server gets it. */
export function migrationStatements() {
  return statementsOf(async (db) => {
    for (const up of Object.values(migrations)) await up(db, types)
  })
}

/** Every table that the migrations make, parents before their children. */
export async function tableNames() {
  return (await migrationStatements()).flatMap((sql) => /^create table "(\w+)"/.exec(sql)?.[1] ?? [])
}
