import type { Updateable } from 'kysely'
import type { Admin } from '../../domain/accounts/admin.ts'
import { isAdopted } from '../adoption/mapping.ts'
import type { Db, Tables } from '../database.ts'
import { locking } from '../query/lock.ts'
import { adminColumns, toAdmin } from './admins.ts'

/** An admin, with what a Super Admin needs to know of how they sign in. */
export interface Account extends Admin {
  /** False until an invitation is accepted. */
  hasPassword: boolean
  hasTotp: boolean
}

export async function listAccounts(db: Db): Promise<Account[]> {
  const rows = await db
    .selectFrom('FounderFileAccountView as AdminUser')
    .leftJoin('AdminTotp', 'AdminTotp.AdminUserId', 'AdminUser.Id')
    .select([...adminColumns, 'PasswordHash', 'LastStep'])
    .orderBy('IsActive', 'desc')
    .orderBy('Name')
    .orderBy('Id')
    .execute()
  return rows.map((row) => ({
    ...toAdmin(row),
    hasPassword: row.PasswordHash !== null,
    hasTotp: row.LastStep !== null,
  }))
}

/** Runs account changes one at a time. Otherwise two Super Admins could demote each other and leave none. */
export async function lockAccounts(trx: Db): Promise<void> {
  await trx
    .updateTable('FounderFileState')
    .set({ Value: null })
    .where('Name', '=', 'accounts-lock')
    .$call(locking)
    .execute()
}

export async function updateAdmin(
  db: Db,
  id: string,
  changes: Updateable<Tables['FounderFileAccount']>,
): Promise<void> {
  const table = (await isAdopted(db)) ? 'FounderFileAccount' : 'AdminUser'
  await db.updateTable(table).set(changes).where('Id', '=', id).execute()
}
