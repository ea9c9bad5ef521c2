import type { Db } from '../database.ts'
import { readState } from '../state.ts'

export const sharedTables = ['Category', 'Topic', 'AdminUser'] as const
export type SharedTable = (typeof sharedTables)[number]

/** What a column holds while its row is active: 1, 0 or NULL, NULL, or a given value. */
export type Condition =
  { column: string; is: 'on' | 'off' | 'empty' } | { column: string; is: 'equal'; value: string }

export type TextField = 'slug' | 'nameEn' | 'nameAr' | 'nameFr' | 'email' | 'name'

export interface TableMapping {
  /** For each of our fields, their columns, to be joined by spaces. None if they lack it. */
  texts: Partial<Record<TextField, string[]>>
  /** A row is active if all of these hold. */
  isActive: Condition[]
}

/** How the tables of Articles are read. */
export type Mapping = Record<SharedTable, TableMapping>

/** Null in an installation on its own. */
export async function readMapping(db: Db): Promise<Mapping | null> {
  return JSON.parse((await readState(db, 'adoption')) ?? 'null')
}

// A database shares its adapter with its transactions.
const known = new WeakMap<object, boolean>()

/** Whether the three tables belong to Articles. That never changes once a database is migrated, so it is read once. */
export async function isAdopted(db: Db): Promise<boolean> {
  const { adapter } = db.getExecutor()
  const answer = known.get(adapter) ?? (await readMapping(db)) !== null
  known.set(adapter, answer)
  return answer
}
