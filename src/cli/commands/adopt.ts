import { parseArgs } from 'node:util'
import type { Mapping } from '../../db/adoption/mapping.ts'
import { planAdoption, readChoices } from '../../db/adoption/plan.ts'
import { survey } from '../../db/adoption/survey.ts'
import { type Connection, connect } from '../../db/connect.ts'
import { SchemaError } from '../../db/errors.ts'
import { adopt } from '../../db/migrate.ts'
import { migrationScript } from '../../db/mssql/script.ts'
import { Unavailable } from '../../services/failures.ts'
import { adoptionReport } from '../adoption-report.ts'
import { CommandError } from '../command.ts'
import { lacksDatabaseFile } from '../installation.ts'
import { peekSettings } from '../settings.ts'

const options = {
  map: { type: 'string', multiple: true },
  yes: { type: 'boolean' },
  sql: { type: 'boolean' },
} as const

async function store(connection: Connection, mapping: Mapping): Promise<void> {
  const applied = await adopt(connection, mapping).catch((error) => {
    if (error instanceof Unavailable || connection.dialect.name === 'SQLite') throw error
    throw new SchemaError(
      `${error.message}\nIf this login may not change the schema, print a script for a DBA with --sql in place of --yes.`,
    )
  })
  for (const name of applied) console.log(`Applied ${name}.`)
  console.log('The mapping is stored, and the schema is up to date.')
  if (applied.length > 0)
    console.log('To let someone in, run "founder-files user add" with their email in AdminUser.')
}

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  if (values.yes && values.sql) throw new CommandError('Give --yes or --sql, not both.')
  // One --map may be followed by several pairs.
  const choices = readChoices([...(values.map ?? []), ...positionals])
  const settings = peekSettings(process.env)
  if (values.sql && !settings.databaseUrl)
    throw new CommandError('--sql is for SQL Server. Set DATABASE_URL.')
  if (lacksDatabaseFile(settings))
    throw new CommandError(
      `There is no database in ${settings.dataDir}. Check DATA_DIR, or set DATABASE_URL. To install Founder Files on its own, run: founder-files migrate`,
    )

  const connection = await connect(settings)
  try {
    const plan = await planAdoption(connection, choices)
    const report = `${adoptionReport(plan, await survey(connection, plan.mapping))}\n`
    if (values.sql) {
      console.error(report)
      return void process.stdout.write(await migrationScript(plan.mapping))
    }
    console.log(report)
    if (values.yes) await store(connection, plan.mapping)
    else
      console.log(
        'Nothing has changed. Correct a line with --map Table.ours=Theirs, or add --yes to go ahead.',
      )
  } catch (error) {
    throw error instanceof SchemaError ? new CommandError(`${error.message}\nNothing has changed.`) : error
  } finally {
    await connection.db.destroy()
  }
}
