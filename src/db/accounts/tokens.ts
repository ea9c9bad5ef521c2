import type { Admin } from '../../domain/accounts/admin.ts'
import type { Token } from '../../domain/accounts/token.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { adminColumns, toAdmin } from './admins.ts'

export interface OwnedToken {
  token: Token
  owner: Admin
  hasTotp: boolean
}

const tokenRows = prepared((db, { tokenHash }: { tokenHash: string }) =>
  db
    .selectFrom('FounderFileToken as token')
    .innerJoin('FounderFileAccountView as AdminUser', 'AdminUser.Id', 'token.AdminUserId')
    .leftJoin('AdminTotp', 'AdminTotp.AdminUserId', 'AdminUser.Id')
    .select(adminColumns)
    .select(['token.Id as TokenId', 'token.Name as TokenName', 'token.Role as TokenRole'])
    .select(['token.CreatedAt', 'ExpiresAt', 'LastUsedAt', 'LastStep'])
    .where('TokenHash', '=', tokenHash),
)

/** All that a script's request needs, in one query. A deactivated account has no tokens. */
export async function findToken(db: Db, tokenHash: string): Promise<OwnedToken | null> {
  const [row] = await tokenRows(db, { tokenHash })
  if (!row?.IsActive) return null
  const token = {
    id: row.TokenId,
    name: row.TokenName,
    role: row.TokenRole,
    createdAt: row.CreatedAt,
    expiresAt: row.ExpiresAt,
    lastUsedAt: row.LastUsedAt,
  }
  return { token, owner: toAdmin(row), hasTotp: row.LastStep !== null }
}

/** Newest first, expired ones too. */
export function listTokens(db: Db, adminId: string): Promise<Token[]> {
  return db
    .selectFrom('FounderFileToken')
    .select(['Id as id', 'Name as name', 'Role as role'])
    .select(['CreatedAt as createdAt', 'ExpiresAt as expiresAt', 'LastUsedAt as lastUsedAt'])
    .where('AdminUserId', '=', adminId)
    .orderBy('CreatedAt', 'desc')
    .orderBy('Name')
    .execute()
}

export async function insertToken(db: Db, adminId: string, tokenHash: string, token: Token): Promise<void> {
  await db
    .insertInto('FounderFileToken')
    .values({
      TokenHash: tokenHash,
      Id: token.id,
      AdminUserId: adminId,
      Name: token.name,
      Role: token.role,
      CreatedAt: token.createdAt,
      ExpiresAt: token.expiresAt,
    })
    .execute()
}

export async function recordTokenUse(db: Db, id: string, now: Instant): Promise<void> {
  await db.updateTable('FounderFileToken').set({ LastUsedAt: now }).where('Id', '=', id).execute()
}

export async function deleteToken(db: Db, id: string): Promise<void> {
  await db.deleteFrom('FounderFileToken').where('Id', '=', id).execute()
}
