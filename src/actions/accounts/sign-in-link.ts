import { deleteAccountLinks, insertAccountLink } from '../../db/accounts/account-links.ts'
import { lockAccounts } from '../../db/accounts/accounts.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import { linkLifetimes } from '../../domain/accounts/account-links.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { plus } from '../../domain/time.ts'
import { newToken, tokenHash } from '../../services/secrets/tokens.ts'
import type { App } from '../app.ts'
import { panelUrl } from './addresses.ts'
import { auditAccountEvent, ownAccount } from './audit-account.ts'
import { removeIdentity } from './identities.ts'
import { notifyOfChange } from './notify.ts'
import { adminWithLink } from './passwords.ts'
import { accountRefusal } from './problem.ts'
import { revokeAllTokens } from './revoke-tokens.ts'

/** It is stored beside the emailed links. The prefix keeps one of those from passing for it. */
function prefixed(token: string): string {
  return `sign-in:${token}`
}

/** For the operator's command: a link that signs in with no password, provider or two-step code. */
export async function makeSignInLink(
  app: App,
  admin: Admin,
  { unlink }: { unlink: boolean },
): Promise<string> {
  if (!admin.isActive) throw accountRefusal(null, 'ACCOUNT_DEACTIVATED')
  const token = newToken()
  const expiresAt = plus(app.clock.now(), linkLifetimes.signIn)
  await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const parties = { actor: null, account: admin }
    if (unlink && (await removeIdentity(app, trx, parties))) await revokeAllTokens(app, trx, parties)
    await insertAccountLink(trx, admin.id, tokenHash(prefixed(token)), expiresAt)
    await auditAccountEvent(app, trx, parties, 'sign-in-link-made')
  })
  return panelUrl(app, `/admin/login/link?lang=${admin.lang}&token=${token}`)
}

export function adminWithSignInLink(app: App, db: Db, token: string): Promise<Admin> {
  return adminWithLink(app, db, prefixed(token))
}

export function spendSignInLink(app: App, token: string): Promise<Admin> {
  return transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const admin = await adminWithSignInLink(app, trx, token)
    await deleteAccountLinks(trx, admin.id)
    await notifyOfChange(app, trx, ownAccount(admin), 'sign-in-link')
    return admin
  })
}
