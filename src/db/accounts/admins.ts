import type { Selectable } from 'kysely'
import type { Admin } from '../../domain/accounts/admin.ts'
import { parseId } from '../../domain/id.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { hasRows } from '../query/results.ts'

export const adminColumns = [
  'AdminUser.Id',
  'AdminUser.Email',
  'AdminUser.Name',
  'AdminUser.Role',
  'AdminUser.IsActive',
  'AdminUser.Lang',
  'AdminUser.TimeZone',
] as const

export function toAdmin(row: Omit<Selectable<Tables['AdminUser']>, 'PasswordHash' | 'CreatedAt'>): Admin {
  return {
    id: row.Id,
    email: row.Email,
    name: row.Name,
    role: row.Role,
    isActive: row.IsActive,
    lang: row.Lang,
    timeZone: row.TimeZone,
  }
}

// Addresses are stored in this form, so that both databases compare them alike.
function emailKey(email: string): string {
  return email.trim().toLowerCase()
}

export async function insertAdmin(
  db: Db,
  admin: Admin,
  passwordHash: string | null,
  now: Instant,
): Promise<void> {
  await db
    .insertInto('AdminUser')
    .values({
      Id: admin.id,
      Email: emailKey(admin.email),
      Name: admin.name,
      Role: admin.role,
      PasswordHash: passwordHash,
      IsActive: admin.isActive,
      Lang: admin.lang,
      TimeZone: admin.timeZone,
      CreatedAt: now,
    })
    .execute()
}

async function findAdminBy(db: Db, column: 'Id' | 'Email', value: string): Promise<Admin | null> {
  const row = await db
    .selectFrom('AdminUser')
    .select(adminColumns)
    .where(column, '=', value)
    .executeTakeFirst()
  return row ? toAdmin(row) : null
}

export async function findAdmin(db: Db, id: string): Promise<Admin | null> {
  const parsed = parseId(id)
  return parsed ? findAdminBy(db, 'Id', parsed) : null
}

export function findAdminByEmail(db: Db, email: string): Promise<Admin | null> {
  return findAdminBy(db, 'Email', emailKey(email))
}

/** Every account, deactivated ones too. */
export async function listAdmins(db: Db): Promise<Admin[]> {
  const rows = await db.selectFrom('AdminUser').select(adminColumns).orderBy('Name').orderBy('Id').execute()
  return rows.map(toAdmin)
}

export function hasActiveAdmin(db: Db): Promise<boolean> {
  return hasRows(db.selectFrom('AdminUser').select('Id').where('IsActive', '=', true).orderBy('Id'))
}

export async function findPasswordHash(db: Db, id: string): Promise<string | null> {
  const row = await db.selectFrom('AdminUser').select('PasswordHash').where('Id', '=', id).executeTakeFirst()
  return row?.PasswordHash ?? null
}
