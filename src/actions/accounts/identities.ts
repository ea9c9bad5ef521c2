import { deleteAccountLinks } from '../../db/accounts/account-links.ts'
import { lockAccounts } from '../../db/accounts/accounts.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import {
  deleteIdentity,
  findIdentity,
  findIdentityOwner,
  insertIdentity,
} from '../../db/accounts/identities.ts'
import { deleteSessionsOf } from '../../db/accounts/sessions.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { Identity } from '../../domain/accounts/identity.ts'
import { sha256 } from '../../services/hashing.ts'
import type { App } from '../app.ts'
import { ownAccount, type Parties } from './audit-account.ts'
import { notifyOfChange } from './notify.ts'
import { adminWithLink } from './passwords.ts'
import { accountRefusal } from './problem.ts'
import { findWaysIn, hasWayIn } from './ways-in.ts'

/** Only the identity's key finds the account. An address in the token proves nothing. */
export async function adminWithIdentity(app: App, identity: Identity): Promise<Admin> {
  const id = await findIdentityOwner(app.db, sha256(identity.key))
  if (!id) throw accountRefusal(null, 'SSO_NOT_LINKED', 'FORBIDDEN')
  const admin = await findAdmin(app.db, id)
  if (!admin?.isActive) throw accountRefusal(null, 'SSO_DEACTIVATED', 'FORBIDDEN')
  return admin
}

export async function isIdentityOf(app: App, admin: Admin, identity: Identity): Promise<boolean> {
  return (await findIdentityOwner(app.db, sha256(identity.key))) === admin.id
}

async function link(app: App, identity: Identity, findOwner: (trx: Db) => Promise<Admin>): Promise<Admin> {
  const hash = sha256(identity.key)
  const linked = await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const admin = await findOwner(trx)
    if (await findIdentity(trx, admin.id)) throw accountRefusal(null, 'SSO_ALREADY_LINKED')
    if (await findIdentityOwner(trx, hash)) throw accountRefusal(null, 'SSO_TAKEN')
    await insertIdentity(trx, admin.id, hash, { label: identity.label, linkedAt: app.clock.now() })
    await deleteAccountLinks(trx, admin.id)
    await notifyOfChange(app, trx, ownAccount(admin), 'linked')
    return admin
  })
  app.log.info({ adminId: linked.id }, 'Identity linked')
  return linked
}

/** The link of a password reset is not an invitation: its account already has a way in. */
export async function adminWithInvitation(app: App, db: Db, token: string): Promise<Admin> {
  const admin = await adminWithLink(app, db, token)
  if (hasWayIn(await findWaysIn(app, db, admin.id))) throw accountRefusal(null, 'LINK_EXPIRED', 'NOT_FOUND')
  return admin
}

export function linkByInvitation(app: App, token: string, identity: Identity): Promise<Admin> {
  return link(app, identity, (trx) => adminWithInvitation(app, trx, token))
}

export async function linkOwnIdentity(app: App, admin: Admin, identity: Identity): Promise<void> {
  await link(app, identity, async () => admin)
}

/** Ends the account's sessions too, since the identity may have opened them. False if there was none. */
export async function removeIdentity(app: App, trx: Db, parties: Parties): Promise<boolean> {
  const adminId = parties.account.id
  if (!(await deleteIdentity(trx, adminId))) return false
  await deleteSessionsOf(trx, adminId)
  await notifyOfChange(app, trx, parties, 'unlinked')
  return true
}

export async function unlinkOwnIdentity(app: App, admin: Admin): Promise<void> {
  await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    if (!(await removeIdentity(app, trx, ownAccount(admin)))) throw accountRefusal(null, 'SSO_NOTHING_LINKED')
    if (!hasWayIn(await findWaysIn(app, trx, admin.id))) throw accountRefusal(null, 'SSO_ONLY_WAY_IN')
  })
  app.log.info({ adminId: admin.id }, 'Identity unlinked')
}
