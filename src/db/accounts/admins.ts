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
async function adminsBy(db: Db, column: 'Id' | 'Email', values: string[]): Promise<Admin[]> {
  const rows = await db
    .selectFrom('FounderFileAccountView as AdminUser')
    .select(adminColumns)
    .where(column, 'in', values)
    .orderBy('IsActive', 'desc')
    .orderBy('CreatedAt')
    .execute()
  return rows.map(toAdmin)
}

export async function findAdmin(db: Db, id: string): Promise<Admin | null> {
  const spellings = idSpellings(id)
  return spellings.length > 0 ? ((await adminsBy(db, 'Id', spellings))[0] ?? null) : null
}

/**
 * SQL Server's `=` skips the thousands of characters that have no weight in its collation. Trusting it would give
 * an account endless spellings, each with sign-in limits of its own.
 */
export async function findAdminByEmail(db: Db, email: string): Promise<Admin | null> {
  const key = emailKey(email)
  return (await adminsBy(db, 'Email', [key])).find((admin) => emailKey(admin.email) === key) ?? null
}

/** Whether the unique key on emails would refuse this one. On SQL Server it refuses other spellings too. */
export async function isEmailTaken(db: Db, email: string): Promise<boolean> {
  return (await adminsBy(db, 'Email', [emailKey(email)])).length > 0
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
