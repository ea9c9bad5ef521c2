import { migrations } from '../../../migrations/index.ts'
import type { Connection } from '../connect.ts'
import type { Column } from '../engine/dialect.ts'
import { SchemaError } from '../errors.ts'
import { type Arrangement, findArrangement } from './arrangement.ts'
import {
  type Condition,
  type Mapping,
  type SharedTable,
  sharedTables,
  type TableMapping,
  type TextField,
} from './mapping.ts'
import { recordStatements, subjectOf } from './statements.ts'
import { meansActive, meansInactive, meansTime, plainName, usualNames } from './usual-names.ts'

/** What the operator asked for: their columns as typed, by `Table.ours`. */
export type Choices = Map<string, string>

export interface Plan {
  mapping: Mapping
  /** Null the first time. */
  stored: Mapping | null
  columns: Record<SharedTable, Column[]>
}

/** One of their tables, and the list to which its faults are added. */
interface Subject {
  table: SharedTable
  columns: Column[]
  faults: string[]
}

const textFieldsOf = (table: SharedTable): TextField[] => Object.keys(usualNames[table]) as TextField[]

/** Reads the values of `--map`. */
export function readChoices(pairs: string[]): Choices {
  const keys = sharedTables.flatMap((table) =>
    [...textFieldsOf(table), 'isActive'].map((field) => `${table}.${field}`),
  )
  const choices: Choices = new Map()
  for (const pair of pairs) {
    const [, typed = '', theirs = ''] = /^([^=]*)=(.*)$/s.exec(pair) ?? []
    const key = keys.find((each) => each.toLowerCase() === typed.trim().toLowerCase())
    if (!key) {
      throw new SchemaError(
        `--map takes Table.ours=Theirs, and "${pair}" is not that. Table.ours is one of: ${keys.join(', ')}.`,
      )
    }
    if (choices.has(key)) throw new SchemaError(`--map names ${key} twice.`)
    choices.set(key, theirs.trim())
  }
  return choices
}

function listed({ columns }: Subject): string {
  return `Its columns are: ${columns.map(({ name }) => name).join(', ')}.`
}

function columnNamed(subject: Subject, field: string, name: string): Column[] {
  const { table, columns, faults } = subject
  const column = columns.find((each) => each.name.toLowerCase() === name.trim().toLowerCase())
  if (column) return [column]
  faults.push(
    `${table} has no column "${name}". Name another with --map ${table}.${field}=COLUMN. ${listed(subject)}`,
  )
  return []
}

function guessText({ table, columns }: Subject, field: TextField): string[] {
  for (const usual of usualNames[table][field] ?? []) {
    const found = usual
      .split('+')
      .map((part) => columns.find(({ name, kind }) => kind === 'text' && plainName(name) === part)?.name)
    if (found.every((name) => name !== undefined)) return found
  }
  return []
}

function textColumns(subject: Subject, field: TextField, wanted: string[] | undefined): string[] {
  const { table, faults } = subject
  const names = wanted ?? guessText(subject, field)
  if (names.length === 0 && (field === 'slug' || field === 'email')) {
    faults.push(
      `${table} needs a column for the ${field}. Name it with --map ${table}.${field}=COLUMN. ${listed(subject)}`,
    )
  }
  const columns = names.flatMap((name) => columnNamed(subject, field, name))
  for (const { name, type } of columns.filter(({ kind }) => kind !== 'text')) {
    faults.push(`${table}.${name} is of type ${type}, and ${field} needs text.`)
  }
  return columns.map(({ name }) => name)
}

function conditionOn(subject: Subject, { name, kind, type }: Column, isInverted: boolean): Condition[] {
  if (isInverted && (kind === 'time' || meansTime.test(plainName(name))))
    return [{ column: name, is: 'empty' }]
  if (kind === 'number') return [{ column: name, is: isInverted ? 'off' : 'on' }]
  const { table, faults } = subject
  faults.push(
    `${table}.${name} is of type ${type}, not a flag. Name the value that means active with --map ${table}.isActive=${name}:VALUE.`,
  )
  return []
}

/** `IsActive`, `not:IsLocked` or `Status:Active`. A name such as `IsDeleted` needs no `not:`. */
function readCondition(subject: Subject, typed: string): Condition[] {
  const [, not, name = '', value] = /^(not:)?([^:]*)(?::(.+))?$/is.exec(typed.trim()) ?? []
  if (not && value)
    subject.faults.push(`"${typed}" cannot have both not: and a value. Name the value that means active.`)
  return columnNamed(subject, 'isActive', name || typed).flatMap((column): Condition[] =>
    value
      ? [{ column: column.name, is: 'equal', value: value.trim() }]
      : conditionOn(subject, column, Boolean(not) || meansInactive.test(plainName(name))),
  )
}

function conditions(subject: Subject, typed: string[] | undefined, stored?: Condition[]): Condition[] {
  if (typed) return typed.flatMap((each) => readCondition(subject, each))
  if (stored) return stored.filter(({ column }) => columnNamed(subject, 'isActive', column).length > 0)
  return subject.columns.flatMap((column) => {
    const isInverted = meansInactive.test(plainName(column.name))
    const isFlag = isInverted || meansActive.test(plainName(column.name))
    return isFlag ? conditionOn(subject, column, isInverted) : []
  })
}

function checkKey(subject: Subject): void {
  const { table, columns, faults } = subject
  const id = columns.find(({ name }) => name.toLowerCase() === 'id')
  if (!id) faults.push(`${table} has no column Id, which our keys must point at. ${listed(subject)}`)
  else if (!id.canHoldId) faults.push(`${table}.Id is of type ${id.type}, and our keys need a GUID.`)
  else if (!id.isUnique) faults.push(`${table}.Id is not a primary or unique key, so no key can point at it.`)
}

/** What was typed comes first, then what is stored, then a guess. */
function mapTable(subject: Subject, choices: Choices, stored?: TableMapping): TableMapping {
  const typed = (field: string): string[] | undefined =>
    choices.get(`${subject.table}.${field}`)?.split('+').filter(Boolean)
  checkKey(subject)
  const texts = textFieldsOf(subject.table).map((field) => [
    field,
    textColumns(subject, field, typed(field) ?? stored?.texts[field]),
  ])
  return {
    texts: Object.fromEntries(texts),
    isActive: conditions(subject, typed('isActive'), stored?.isActive),
  }
}

async function takenNames({ db, dialect }: Connection): Promise<string[]> {
  const taken = []
  for (const up of Object.values(migrations)) {
    const statements = await recordStatements((db) => up(db, dialect.types))
    for (const name of statements.filter(({ kind }) => kind === 'CreateTableNode').map(subjectOf)) {
      if (name && !sharedTables.includes(name as SharedTable) && (await dialect.hasTable(db, name)))
        taken.push(`The database already has a table ${name}, and Founder Files needs that name for its own.`)
    }
  }
  return taken
}

function refuseUnlessAdoptable(arrangement: Arrangement): void {
  if (arrangement.kind === 'own') {
    throw new SchemaError(
      'This installation made its own Category, Topic and AdminUser tables, so there is nothing to adopt.',
    )
  }
  if (arrangement.kind === 'empty') {
    throw new SchemaError(
      'There is no Category, Topic or AdminUser table here that this login can see. Check DATABASE_URL and the grants. To install Founder Files on its own, run: founder-files migrate',
    )
  }
}

/** Works out how their tables would be read, or throws all that stands in the way. It only reads. */
export async function planAdoption(connection: Connection, choices: Choices): Promise<Plan> {
  const db = connection.db.withoutPlugins()
  const { dialect } = connection
  const arrangement = await findArrangement({ db, dialect })
  refuseUnlessAdoptable(arrangement)
  const stored = arrangement.kind === 'adopted' ? arrangement.mapping : null
  const faults = stored ? [] : await takenNames({ db, dialect })
  const plan = { mapping: {}, columns: {}, stored } as Plan
  for (const table of sharedTables) {
    const columns = await dialect.columnsOf(db, table)
    plan.columns[table] = columns
    if (columns.length === 0)
      faults.push(`There is no table ${table} that this login can see. All three are needed.`)
    else plan.mapping[table] = mapTable({ table, columns, faults }, choices, stored?.[table])
  }
  if (faults.length > 0) throw new SchemaError(faults.join('\n'))
  return plan
}
