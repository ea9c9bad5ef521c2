import type { Selectable } from 'kysely'
import type { Admin } from '../../domain/accounts/admin.ts'
import { idSpellings } from '../../domain/id.ts'
import type { Instant } from '../../domain/time.ts'
import { isAdopted } from '../adoption/mapping.ts'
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
    // SQLite gives a number for a flag that a view computes.
    isActive: Boolean(row.IsActive),
    lang: row.Lang,
    timeZone: row.TimeZone,
  }
}

// Addresses are stored in this form, so that both databases compare them alike.
function emailKey(email: string): string {
  return email.trim().toLowerCase()
}

/** Beside Articles, `admin.id` must be that of their row, which also holds the email. */
export async function insertAdmin(
  db: Db,
  admin: Admin,
  passwordHash: string | null,
  now: Instant,
): Promise<void> {
  const row = {
    Id: admin.id,
    Name: admin.name,
    Role: admin.role,
    PasswordHash: passwordHash,
    IsActive: admin.isActive,
    Lang: admin.lang,
    TimeZone: admin.timeZone,
    CreatedAt: now,
  }
  if (await isAdopted(db)) await db.insertInto('FounderFileAccount').values(row).execute()
  else
    await db
      .insertInto('AdminUser')
      .values({ ...row, Email: emailKey(admin.email) })
      .execute()
}

/** Articles may give two people one address. It then means the active one, or the one who was here first. */
async function findAdminBy(db: Db, column: 'Id' | 'Email', values: string[]): Promise<Admin | null> {
  const row = await db
    .selectFrom('FounderFileAccountView as AdminUser')
    .select(adminColumns)
    .where(column, 'in', values)
    .orderBy('IsActive', 'desc')
    .orderBy('CreatedAt')
    .executeTakeFirst()
  return row ? toAdmin(row) : null
}

export async function findAdmin(db: Db, id: string): Promise<Admin | null> {
  const spellings = idSpellings(id)
  return spellings.length > 0 ? findAdminBy(db, 'Id', spellings) : null
}

export function findAdminByEmail(db: Db, email: string): Promise<Admin | null> {
  return findAdminBy(db, 'Email', [emailKey(email)])
}

/** Every account, deactivated ones too. */
export async function listAdmins(db: Db): Promise<Admin[]> {
  const rows = await db
    .selectFrom('FounderFileAccountView as AdminUser')
    .select(adminColumns)
    .orderBy('Name')
    .orderBy('Id')
    .execute()
  return rows.map(toAdmin)
}

export function hasActiveAdmin(db: Db): Promise<boolean> {
  return hasRows(
    db.selectFrom('FounderFileAccountView').select('Id').where('IsActive', '=', true).orderBy('Id'),
  )
}

export async function findPasswordHash(db: Db, id: string): Promise<string | null> {
  const row = await db
    .selectFrom('FounderFileAccountView')
    .select('PasswordHash')
    .where('Id', '=', id)
    .executeTakeFirst()
  return row?.PasswordHash ?? null
}
