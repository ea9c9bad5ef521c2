import type { Db } from '../database.ts'
import { isAdopted } from './mapping.ts'

/** Someone in the `AdminUser` table of Articles. That alone gives them no access. */
export interface Person {
  id: string
  email: string | null
  name: string | null
  isActive: boolean
}

function people(db: Db) {
  return db
    .selectFrom('FounderFilePersonView')
    .select(['Id as id', 'Email as email', 'Name as name', 'IsActive as flag'])
}

function toPerson({ flag, ...row }: Omit<Person, 'isActive'> & { flag: number }): Person {
  return { ...row, isActive: flag === 1 && row.email !== null }
}

/** Their table may hold an address more than once. Only for an adopted database. */
export async function peopleWithEmail(db: Db, emails: string[]): Promise<Person[]> {
  const rows = await people(db).where('Email', 'in', emails).execute()
  // SQL Server's collation also matches other spellings, which are other people's addresses.
  return rows.filter(({ email }) => emails.includes(String(email).toLowerCase())).map(toPerson)
}

/** The people behind our accounts, by id. Empty in an installation on its own. */
export async function peopleWithAccounts(db: Db): Promise<Map<string, Person>> {
  if (!(await isAdopted(db))) return new Map()
  const rows = await people(db).where('Id', 'in', db.selectFrom('FounderFileAccount').select('Id')).execute()
  return new Map(rows.map((row) => [row.id, toPerson(row)]))
}

/** Whether this account's name comes from Articles. */
export async function hasManagedName(db: Db, { id }: { id: string }): Promise<boolean> {
  return Boolean((await peopleWithAccounts(db)).get(id)?.name)
}
