import { isDeepStrictEqual } from 'node:util'
import { type Condition, type SharedTable, sharedTables, type TextField } from '../db/adoption/mapping.ts'
import type { Plan } from '../db/adoption/plan.ts'
import type { Survey } from '../db/adoption/survey.ts'
import { meansStatus, plainName } from '../db/adoption/usual-names.ts'
import { counted } from './command.ts'

const withNoColumn: Record<string, string> = {
  nameEn: 'the slug shows until a name is typed in the control panel',
  nameAr: 'English shows until a name is typed in the control panel',
  nameFr: 'English shows until a name is typed in the control panel',
  name: 'it is typed when the account is added',
}

function conditionText(condition: Condition): string {
  if (condition.is === 'equal') return `${condition.column} is "${condition.value}"`
  return `${condition.column} is ${{ on: '1', off: '0 or NULL', empty: 'NULL' }[condition.is]}`
}

function line(field: string, text: string, isChanged: boolean): string {
  return `  ${field.padEnd(10)}${text}${isChanged ? '  (changed)' : ''}`
}

function statusNotes({ mapping, columns }: Plan, table: SharedTable): string[] {
  const isUsed = (name: string): boolean => mapping[table].isActive.some(({ column }) => column === name)
  return columns[table]
    .filter(({ name }) => meansStatus.test(plainName(name)) && !isUsed(name))
    .map(
      ({ name }) =>
        `${name} is not read. If it says who is active, add --map ${table}.isActive=${name}:VALUE.`,
    )
}

function tableLines(plan: Plan, table: SharedTable, { total, active, example, notes }: Survey): string[] {
  const { texts, isActive } = plan.mapping[table]
  const before = (plan.stored ?? plan.mapping)[table]
  const textLines = Object.entries(texts).map(([field, columns]) => {
    const shown = example[field] ? `, such as "${example[field]}"` : ''
    const text = columns.length > 0 ? columns.join(' + ') + shown : `no column: ${withNoColumn[field]}`
    return line(field, text, !isDeepStrictEqual(columns, before.texts[field as TextField]))
  })
  const activeText = isActive.map(conditionText).join(' and ') || 'no column: every row counts as active'
  return [
    `${table}: ${counted(total, 'row')}, ${active.toLocaleString('en')} active`,
    ...textLines,
    line('isActive', activeText, !isDeepStrictEqual(isActive, before.isActive)),
    ...[...statusNotes(plan, table), ...notes].map((note) => `  Note: ${note}`),
  ]
}

/** The plan as `adopt` prints it: for each of our fields, where it comes from. */
export function adoptionReport(plan: Plan, surveys: Record<SharedTable, Survey>): string {
  return sharedTables.map((table) => tableLines(plan, table, surveys[table]).join('\n')).join('\n\n')
}
