import { lockAccounts } from '../../db/accounts/accounts.ts'
import { findAdmin, hasActiveAdmin, insertAdmin, isEmailTaken } from '../../db/accounts/admins.ts'
import { isAdopted } from '../../db/adoption/mapping.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { accountFields } from '../../i18n/accounts/fields.ts'
import { hashPassword } from '../../services/secrets/passwords.ts'
import type { App } from '../app.ts'
import { refuseFields } from '../read-fields.ts'
import { auditAccountFields, ownAccount, type Parties } from './audit-account.ts'
import { findAccount } from './find-account.ts'
import { readNewcomer } from './newcomer.ts'
import { accountRefusal } from './problem.ts'
import { readNewPassword } from './read-account.ts'
import { queueLink } from './send-link.ts'
import { passwordsAreOn } from './ways-in.ts'

async function insertAccount(
  app: App,
  trx: Db,
  parties: Parties,
  passwordHash: string | null,
): Promise<void> {
  const admin = parties.account
  await lockAccounts(trx)
  // Articles may have passed the address of someone who left on to someone new.
  const taken = (await isAdopted(trx))
    ? await findAdmin(trx, admin.id)
    : (await findAccount(trx, admin.email)) || (await isEmailTaken(trx, admin.email))
  if (taken) throw accountRefusal('email', 'EMAIL_TAKEN')
  await insertAdmin(trx, admin, passwordHash, app.clock.now())
  await auditAccountFields(app, trx, parties, null)
}

async function readWithPassword(
  app: App,
  body: Body,
): Promise<{ admin: Admin; passwordHash: string | null }> {
  const input = readInput()
  const admin = await readNewcomer(app.db, input, body)
  const password = passwordsAreOn(app) ? await readNewPassword(input, 'password', body, admin) : null
  refuseFields(input.problems, accountFields)
  return { admin, passwordHash: password === null ? null : await hashPassword(password) }
}

/** For the `user add` command, where nobody is signed in, so no permission is checked. */
export async function addAccount(app: App, body: Body): Promise<Admin> {
  const { admin, passwordHash } = await readWithPassword(app, body)
  await transact(app.db, (trx) => insertAccount(app, trx, { actor: null, account: admin }, passwordHash))
  return admin
}

export async function addFirstSuperAdmin(app: App, body: Body): Promise<Admin> {
  const { admin, passwordHash } = await readWithPassword(app, { ...body, role: 'super-admin' })
  await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    if (await hasActiveAdmin(trx)) throw accountRefusal(null, 'LINK_EXPIRED', 'NOT_FOUND')
    await insertAccount(app, trx, ownAccount(admin), passwordHash)
  })
  app.log.info({ adminId: admin.id }, 'First Super Admin created')
  return admin
}

export async function inviteAccount(app: App, actor: Admin, body: Body): Promise<Admin> {
  requirePermission(actor, 'accounts.manage')
  const input = readInput()
  const admin = await readNewcomer(app.db, input, { lang: actor.lang, timeZone: actor.timeZone, ...body })
  refuseFields(input.problems, accountFields)
  await transact(app.db, async (trx) => {
    await insertAccount(app, trx, { actor, account: admin }, null)
    await queueLink(app, trx, admin)
  })
  app.log.info({ actorId: actor.id, adminId: admin.id, role: admin.role }, 'Account invited')
  return admin
}
