import { findAdminByEmail, listAdmins } from '../../db/accounts/admins.ts'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { canonicalAddress } from '../../services/mail/address.ts'

/** Finds an account by its email, however that is typed. A stored address may hold a stray mark too. */
export async function findAccount(db: Db, typed: string): Promise<Admin | null> {
  const exact = await findAdminByEmail(db, typed)
  const address = canonicalAddress(typed)
  if (exact || !address) return exact
  const alike = (await listAdmins(db)).filter(({ email }) => canonicalAddress(email) === address)
  return alike.find(({ email }) => email === address) ?? alike[0] ?? null
}
