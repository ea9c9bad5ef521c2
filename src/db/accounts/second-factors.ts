import type { Db } from '../database.ts'
import { changesRows, countRows } from '../query/results.ts'

export async function findSealedTotp(db: Db, adminId: string): Promise<string | null> {
  const row = await db
    .selectFrom('AdminTotp')
    .select('SealedSecret')
    .where('AdminUserId', '=', adminId)
    .executeTakeFirst()
  return row?.SealedSecret ?? null
}

export async function insertTotp(db: Db, adminId: string, sealedSecret: string, step: number): Promise<void> {
  await db
    .insertInto('AdminTotp')
    .values({ AdminUserId: adminId, SealedSecret: sealedSecret, LastStep: step })
    .execute()
}

/** `step` numbers the code's 30-second period. False if a code of that period or a later one was used. */
export function spendTotpStep(db: Db, adminId: string, step: number): Promise<boolean> {
  return changesRows(
    db
      .updateTable('AdminTotp')
      .set({ LastStep: step })
      .where('AdminUserId', '=', adminId)
      .where('LastStep', '<', step),
  )
}

export function spendRecoveryCode(db: Db, adminId: string, codeHash: string): Promise<boolean> {
  return changesRows(
    db.deleteFrom('AdminRecoveryCode').where('AdminUserId', '=', adminId).where('CodeHash', '=', codeHash),
  )
}

export async function replaceRecoveryCodes(trx: Db, adminId: string, codeHashes: string[]): Promise<void> {
  await trx.deleteFrom('AdminRecoveryCode').where('AdminUserId', '=', adminId).execute()
  const rows = codeHashes.map((CodeHash) => ({ AdminUserId: adminId, CodeHash }))
  await trx.insertInto('AdminRecoveryCode').values(rows).execute()
}

export function countRecoveryCodes(db: Db, adminId: string): Promise<number> {
  return countRows(db.selectFrom('AdminRecoveryCode').where('AdminUserId', '=', adminId))
}

export async function deleteSecondFactor(trx: Db, adminId: string): Promise<void> {
  await trx.deleteFrom('AdminTotp').where('AdminUserId', '=', adminId).execute()
  await trx.deleteFrom('AdminRecoveryCode').where('AdminUserId', '=', adminId).execute()
}
