import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { changesRows } from '../query/results.ts'

export interface LinkedIdentity {
  label: string
  linkedAt: Instant
}

export async function insertIdentity(
  db: Db,
  adminId: string,
  hash: string,
  { label, linkedAt }: LinkedIdentity,
): Promise<void> {
  await db
    .insertInto('AdminIdentity')
    .values({ AdminUserId: adminId, IdentityHash: hash, Label: label, LinkedAt: linkedAt })
    .execute()
}

export async function findIdentity(db: Db, adminId: string): Promise<LinkedIdentity | null> {
  const row = await db
    .selectFrom('AdminIdentity')
    .select(['Label', 'LinkedAt'])
    .where('AdminUserId', '=', adminId)
    .executeTakeFirst()
  return row ? { label: row.Label, linkedAt: row.LinkedAt } : null
}

/** Every linked identity, by the id of its account. */
export async function listIdentities(db: Db): Promise<Map<string, LinkedIdentity>> {
  const rows = await db.selectFrom('AdminIdentity').select(['AdminUserId', 'Label', 'LinkedAt']).execute()
  return new Map(rows.map((row) => [row.AdminUserId, { label: row.Label, linkedAt: row.LinkedAt }]))
}

/** The id of the account that an identity is linked to. */
export async function findIdentityOwner(db: Db, hash: string): Promise<string | null> {
  const row = await db
    .selectFrom('AdminIdentity')
    .select('AdminUserId')
    .where('IdentityHash', '=', hash)
    .executeTakeFirst()
  return row?.AdminUserId ?? null
}

/** False if the account had none. */
export function deleteIdentity(db: Db, adminId: string): Promise<boolean> {
  return changesRows(db.deleteFrom('AdminIdentity').where('AdminUserId', '=', adminId))
}
