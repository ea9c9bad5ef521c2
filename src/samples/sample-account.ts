import { randomUUID } from 'node:crypto'
import { auditAccountFields } from '../actions/accounts/audit-account.ts'
import type { App } from '../actions/app.ts'
import { findAdminByEmail, insertAdmin } from '../db/accounts/admins.ts'
import { transact } from '../db/transact.ts'
import type { Admin } from '../domain/accounts/admin.ts'

const email = 'sample-content@founder-files.invalid'

/** The author of seeded files. It is deactivated and has no password, so the set-up link still appears. */
export async function sampleAccount(app: App): Promise<Admin> {
  const existing = await findAdminByEmail(app.db, email)
  if (existing) return existing
  const admin: Admin = {
    id: randomUUID(),
    email,
    name: 'Sample content',
    role: 'reviewer',
    isActive: false,
    lang: 'en',
    timeZone: 'UTC',
  }
  await transact(app.db, async (trx) => {
    await insertAdmin(trx, admin, null, app.clock.now())
    await auditAccountFields(app, trx, { actor: null, account: admin }, null)
  })
  return admin
}
