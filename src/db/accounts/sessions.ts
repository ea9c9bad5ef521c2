import type { Insertable, Updateable } from 'kysely'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { prepared } from '../query/prepared.ts'
import { adminColumns, toAdmin } from './admins.ts'

type Row = Tables['AdminSession']

export interface StoredSession {
  id: string
  admin: Admin
  hasTotp: boolean
  data: string
  createdAt: Instant
  lastSeenAt: Instant
  expiresAt: Instant
}

const sessionRows = prepared((db, { tokenHash }: { tokenHash: string }) =>
  db
    .selectFrom('AdminSession')
    .innerJoin('FounderFileAccountView as AdminUser', 'AdminUser.Id', 'AdminSession.AdminUserId')
    .leftJoin('AdminTotp', 'AdminTotp.AdminUserId', 'AdminUser.Id')
    .select(adminColumns)
    .select(['AdminSession.Id as SessionId', 'AdminSession.CreatedAt'])
    .select(['Data', 'LastSeenAt', 'ExpiresAt', 'LastStep'])
    .where('TokenHash', '=', tokenHash),
)

/** All that a signed-in request needs, in one query. A deactivated account has no sessions. */
export async function findSession(db: Db, tokenHash: string): Promise<StoredSession | null> {
  const [row] = await sessionRows(db, { tokenHash })
  if (!row?.IsActive) return null
  return {
    id: row.SessionId,
    admin: toAdmin(row),
    hasTotp: row.LastStep !== null,
    data: row.Data,
    createdAt: row.CreatedAt,
    lastSeenAt: row.LastSeenAt,
    expiresAt: row.ExpiresAt,
  }
}

export async function insertSession(db: Db, row: Insertable<Row>): Promise<void> {
  await db.insertInto('AdminSession').values(row).execute()
}

/** Never an upsert: a slow request must not revive a session that has ended meanwhile. */
export async function updateSession(db: Db, id: string, changes: Updateable<Row>): Promise<void> {
  await db.updateTable('AdminSession').set(changes).where('Id', '=', id).execute()
}

export async function deleteSession(db: Db, adminId: string, id: string): Promise<void> {
  await db.deleteFrom('AdminSession').where('AdminUserId', '=', adminId).where('Id', '=', id).execute()
}

export async function deleteSessionsOf(db: Db, adminId: string): Promise<void> {
  await db.deleteFrom('AdminSession').where('AdminUserId', '=', adminId).execute()
}

export async function deleteAllSessions(db: Db): Promise<void> {
  await db.deleteFrom('AdminSession').execute()
}

export async function deleteExpiredSessions(db: Db, now: Instant): Promise<void> {
  await db.deleteFrom('AdminSession').where('ExpiresAt', '<=', now).execute()
}

export interface SessionSummary {
  id: string
  userAgent: string
  address: string
  createdAt: Instant
  lastSeenAt: Instant
}

export function listSessions(db: Db, adminId: string, now: Instant): Promise<SessionSummary[]> {
  return db
    .selectFrom('AdminSession')
    .select(['Id as id', 'UserAgent as userAgent', 'Address as address'])
    .select(['CreatedAt as createdAt', 'LastSeenAt as lastSeenAt'])
    .where('AdminUserId', '=', adminId)
    .where('ExpiresAt', '>', now)
    .orderBy('LastSeenAt', 'desc')
    .orderBy('Id')
    .execute()
}

export async function deleteOtherSessions(db: Db, adminId: string, keptId: string): Promise<void> {
  await db.deleteFrom('AdminSession').where('AdminUserId', '=', adminId).where('Id', '!=', keptId).execute()
}
