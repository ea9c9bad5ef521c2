import { deleteAccountLinks, findAccountLink } from '../../db/accounts/account-links.ts'
import { lockAccounts, updateAdmin } from '../../db/accounts/accounts.ts'
import { findAdmin, findPasswordHash } from '../../db/accounts/admins.ts'
import { deleteSessionsOf } from '../../db/accounts/sessions.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { accountFields } from '../../i18n/accounts/fields.ts'
import { hashPassword, verifyPassword } from '../../services/secrets/passwords.ts'
import { tokenHash } from '../../services/secrets/tokens.ts'
import type { App } from '../app.ts'
import { refuseFields } from '../read-fields.ts'
import { ownAccount } from './audit-account.ts'
import { findAccount } from './find-account.ts'
import { notifyOfChange } from './notify.ts'
import { accountRefusal } from './problem.ts'
import { readNewPassword } from './read-account.ts'
import { revokeAllTokens } from './revoke-tokens.ts'
import { refuseIfPasswordsOff } from './ways-in.ts'

/** Returns the same null for an unknown address, a deactivated account and a wrong password. */
export async function adminWithPassword(app: App, email: string, password: string): Promise<Admin | null> {
  const admin = await findAccount(app.db, email)
  const hash = admin?.isActive ? await findPasswordHash(app.db, admin.id) : null
  if (!(await verifyPassword(password, hash)) || !admin) return null
  // The check can wait in line for seconds, and the password may have been changed meanwhile.
  return hash === (await findPasswordHash(app.db, admin.id)) ? admin : null
}

async function hashNewPassword(admin: Admin, body: Body): Promise<string> {
  const input = readInput()
  const password = await readNewPassword(input, 'newPassword', body, admin)
  refuseFields(input.problems, accountFields)
  return hashPassword(password)
}

async function replacePassword(app: App, trx: Db, admin: Admin, hash: string): Promise<void> {
  await updateAdmin(trx, admin.id, { PasswordHash: hash })
  await deleteSessionsOf(trx, admin.id)
  await deleteAccountLinks(trx, admin.id)
  await notifyOfChange(app, trx, ownAccount(admin), 'password')
}

/** Ends every session of the account, the caller's too. The caller has confirmed who is asking. */
export async function changePassword(app: App, admin: Admin, body: Body): Promise<void> {
  const hash = await hashNewPassword(admin, body)
  await transact(app.db, (trx) => replacePassword(app, trx, admin, hash))
  app.log.info({ adminId: admin.id }, 'Password changed')
}

export async function adminWithLink(app: App, db: Db, token: string): Promise<Admin> {
  const id = await findAccountLink(db, tokenHash(token), app.clock.now())
  const admin = id ? await findAdmin(db, id) : null
  if (!admin?.isActive) throw accountRefusal(null, 'LINK_EXPIRED', 'NOT_FOUND')
  return admin
}

export async function setPasswordByLink(app: App, token: string, body: Body): Promise<Admin> {
  refuseIfPasswordsOff(app)
  const admin = await adminWithLink(app, app.db, token)
  const hash = await hashNewPassword(admin, body)
  await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    await replacePassword(app, trx, await adminWithLink(app, trx, token), hash)
    await revokeAllTokens(app, trx, ownAccount(admin))
  })
  app.log.info({ adminId: admin.id }, 'Password set by link')
  return admin
}
