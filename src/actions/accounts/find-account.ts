import { findAdminByEmail, listAdmins } from '../../db/accounts/admins.ts'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { canonicalAddress } from '../../services/mail/address.ts'

/** The account of an address, however it is typed. An older account may be stored with a stray mark. */
export async function findAccount(db: Db, typed: string): Promise<Admin | null> {
  const exact = await findAdminByEmail(db, typed)
  const address = canonicalAddress(typed)
  if (exact || !address) return exact
  const alike = (await listAdmins(db)).filter(({ email }) => canonicalAddress(email) === address)
  return alike.find(({ email }) => email === address) ?? alike[0] ?? null
}
