import { parseId } from '../../domain/id.ts'

export type Row = Record<string, unknown>

export interface Column {
  name: string
  /** As on SQL Server, without the length. `identity` is a `bigint` that the database counts up. */
  type: string
  length: number | null
}

export interface Table {
  name: string
  columns: Column[]
  /** The columns of the primary key. */
  key: string[]
}

const ranges: Record<string, [number, number]> = {
  tinyint: [0, 255],
  int: [-(2 ** 31), 2 ** 31 - 1],
  bigint: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
  identity: [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER],
}

function isInstant(text: string): boolean {
  return /^(?!0000)\d{4}-/.test(text) && new Date(text).toJSON() === text
}

function textFault({ type, length }: Column, text: string): string | false {
  if (type === 'uniqueidentifier') return !parseId(text) && 'is not a GUID'
  if (type === 'datetime2') return !isInstant(text) && 'is not a time such as 2026-03-10T09:00:00.000Z'
  if (type === 'char')
    return (text.length !== length || /[^ -~]/.test(text)) && `is not ${length} ASCII characters`
  if (text.includes('\0')) return 'holds a NUL character'
  return length !== null && text.length > length && `has ${text.length} characters, and ${length} fit`
}

/** Why SQL Server would refuse, cut or change a value that SQLite holds. It never quotes the value. */
export function valueFault(column: Column, value: unknown): string | false {
  if (value === null || column.type === 'bit') return false
  const range = ranges[column.type]
  if (!range) return typeof value === 'string' ? textFault(column, value) : 'is not text'
  const [min, max] = range
  const fits = Number.isInteger(value) && Number(value) >= min && Number(value) <= max
  return !fits && `is not a whole number from ${min} to ${max}`
}

export function identityOf(table: Table): string | undefined {
  return table.columns.find(({ type }) => type === 'identity')?.name
}
