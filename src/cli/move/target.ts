import { findArrangement } from '../../db/adoption/arrangement.ts'
import type { Mapping } from '../../db/adoption/mapping.ts'
import type { Connection } from '../../db/connect.ts'
import { migrationTable, pendingMigrations } from '../../db/migrate.ts'
import { countOf, digestOf, isSame } from '../../db/move/rows.ts'
import { identityOf, type Table } from '../../db/move/table.ts'
import { type UnfinishedMove, unfinishedMove, wasServed } from '../../db/move/unfinished.ts'
import { maySetIdentity } from '../../db/mssql/identity.ts'
import { counted } from '../command.ts'
import type { Wanted } from './check-values.ts'
import { rowsInPlace, stateTable } from './copy-rows.ts'
import { refusal, type Say } from './report.ts'
import { refuseIfNewer, type Source } from './source.ts'

export interface TargetState {
  /** An earlier run from the same source that broke off. */
  unfinished: UnfinishedMove | null
  /** It already holds every row, and nothing else. */
  isComplete: boolean
}

/** A server writes to these even while nobody uses it. */
const housekeeping = [
  stateTable,
  'FounderFileCounter',
  'FounderFileJob',
  'FounderFileBrokenLink',
  'FounderFileSignInLimit',
]

async function existing<T extends Table>({ db, dialect }: Connection, tables: T[]): Promise<T[]> {
  const found = []
  for (const table of tables) if (await dialect.hasTable(db.withoutPlugins(), table.name)) found.push(table)
  return found
}

/** The tables that hold anything but what the migrations put there. */
async function tablesInUse(source: Source, { db }: Connection, tables: Table[]): Promise<string[]> {
  const inUse = []
  for (const table of tables) {
    const rows = await countOf(db, table.name)
    if (rows === 0) continue
    // Each database gives the first categories and topics ids of its own.
    const withoutIds = { ...table, columns: table.columns.filter(({ type }) => type !== 'uniqueidentifier') }
    const seeds = await digestOf(source.model, withoutIds)
    if (rows !== seeds.rows || !isSame(seeds, await digestOf(db, withoutIds)))
      inUse.push(`${table.name} has ${counted(rows, 'row')}`)
  }
  return inUse
}

async function refuseIfLoginIsWeak({ db, dialect }: Connection, tables: Table[]): Promise<void> {
  if (dialect.name !== 'SQL Server') return
  for (const { name } of tables.filter(identityOf)) {
    if (!(await maySetIdentity(db, name)))
      throw refusal(
        `This login may not keep the numbers of ${name}'s rows. Give it db_ddladmin for the move.`,
      )
  }
}

/** How the target reads the tables of Articles, or null if it has none. */
export async function mappingOf(target: Connection): Promise<Mapping | null> {
  const arrangement = await findArrangement(target)
  if (arrangement.kind === 'waiting')
    throw refusal('The target has these tables of Articles. Run adopt on it first:', arrangement.found)
  await refuseIfNewer(target, 'The target')
  return arrangement.kind === 'adopted' ? arrangement.mapping : null
}

/** Only reads. Refuses a database in which the move could destroy anything. */
export async function inspectTarget(
  source: Source,
  target: Connection,
  wanted: Wanted[],
  say: Say,
): Promise<TargetState> {
  const { db, dialect } = target
  const tables = await existing(target, wanted)
  if (!(await dialect.hasTable(db.withoutPlugins(), migrationTable))) {
    if (tables.length === 0) return { unfinished: null, isComplete: false }
    const names = tables.map(({ name }) => name)
    throw refusal('The target has tables that Founder Files did not make, and needs their names:', names)
  }
  await refuseIfLoginIsWeak(target, tables)

  const content = tables.filter(({ name }) => !housekeeping.includes(name))
  const unfinished = await unfinishedMove(db)
  if (unfinished) {
    if (unfinished.source !== source.id)
      throw refusal('The target holds a part of another installation. Name an empty database.')
    for (const table of (await wasServed(db)) ? content : []) {
      if ((await rowsInPlace(source, db, table, say)) === null)
        throw refusal(
          `A server has run on the target since the move broke off, and ${table.name} may hold newer work. Name an empty database.`,
        )
    }
    return { unfinished, isComplete: false }
  }

  const inUse = await tablesInUse(source, target, content)
  if (inUse.length === 0) return { unfinished: null, isComplete: false }
  let isComplete = (await pendingMigrations(target)).length === 0
  for (const table of wanted) isComplete &&= (await rowsInPlace(source, db, table, say)) === table.rows
  if (isComplete) return { unfinished: null, isComplete }
  throw refusal(
    'The target holds another installation, or one of the two has been used since they were the same. Name an empty database.',
    inUse,
  )
}
