import { type Account, listAccounts } from '../../db/accounts/accounts.ts'
import { findPasswordHash } from '../../db/accounts/admins.ts'
import { findIdentity, type LinkedIdentity, listIdentities } from '../../db/accounts/identities.ts'
import type { Db } from '../../db/database.ts'
import type { App } from '../app.ts'
import { accountRefusal } from './problem.ts'

/** How an account can sign in, with the present settings. With neither way, it needs an invitation. */
export interface WaysIn {
  byPassword: boolean
  bySso: boolean
  identity: LinkedIdentity | null
}

export type AccountWithWaysIn = Account & WaysIn

export function passwordsAreOn({ settings }: App): boolean {
  return !settings.oidc?.isOnly
}

export function refuseIfPasswordsOff(app: App): void {
  if (!passwordsAreOn(app)) throw accountRefusal(null, 'PASSWORDS_OFF', 'FORBIDDEN')
}

export function hasWayIn({ byPassword, bySso }: WaysIn): boolean {
  return byPassword || bySso
}

function waysIn(app: App, hasPassword: boolean, identity: LinkedIdentity | null): WaysIn {
  return {
    byPassword: hasPassword && passwordsAreOn(app),
    bySso: identity !== null && app.settings.oidc !== null,
    identity,
  }
}

export async function findWaysIn(app: App, db: Db, adminId: string): Promise<WaysIn> {
  return waysIn(app, (await findPasswordHash(db, adminId)) !== null, await findIdentity(db, adminId))
}

export async function listAccountsWithWaysIn(app: App, db: Db): Promise<AccountWithWaysIn[]> {
  const identities = await listIdentities(db)
  return (await listAccounts(db)).map((account) => ({
    ...account,
    ...waysIn(app, account.hasPassword, identities.get(account.id) ?? null),
  }))
}

/** Someone who has only single sign-on gets no link, or their mailbox would be a way around the provider. */
export function linkFor(ways: WaysIn): 'invitation' | 'reset' | null {
  if (ways.byPassword) return 'reset'
  return ways.bySso ? null : 'invitation'
}
