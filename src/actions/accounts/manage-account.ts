import { deleteAccountLinks } from '../../db/accounts/account-links.ts'
import { type Account, lockAccounts, updateAdmin } from '../../db/accounts/accounts.ts'
import { deleteSessionsOf } from '../../db/accounts/sessions.ts'
import { peopleWithAccounts } from '../../db/adoption/people.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { parseId } from '../../domain/id.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { fieldReader } from '../../domain/shape.ts'
import { accountFields } from '../../i18n/accounts/fields.ts'
import type { App } from '../app.ts'
import { articlesProblem } from '../articles-problem.ts'
import { refuseFields } from '../read-fields.ts'
import { auditAccountEvent, auditAccountFields } from './audit-account.ts'
import { removeIdentity } from './identities.ts'
import { accountRefusal } from './problem.ts'
import { roleBody } from './read-account.ts'
import { revokeAllTokens } from './revoke-tokens.ts'
import { removeSecondFactor } from './second-factor.ts'
import { queueLink } from './send-link.ts'
import { type AccountWithWaysIn, hasWayIn, listAccountsWithWaysIn } from './ways-in.ts'

type Handler = (context: { app: App; trx: Db; actor: Admin; account: Account; body: Body }) => Promise<void>

const handlers = {
  async role({ trx, account, body }) {
    const input = readInput()
    const role = fieldReader(input, roleBody, body)('role')
    refuseFields(input.problems, accountFields)
    await updateAdmin(trx, account.id, { Role: role })
  },
  async deactivate({ trx, account }) {
    await updateAdmin(trx, account.id, { IsActive: false })
    await deleteSessionsOf(trx, account.id)
    await deleteAccountLinks(trx, account.id)
  },
  async reactivate({ trx, account }) {
    if ((await peopleWithAccounts(trx)).get(account.id)?.isActive === false)
      throw new Refusal([articlesProblem(null, 'INACTIVE_IN_ARTICLES')])
    await updateAdmin(trx, account.id, { IsActive: true })
  },
  async 'send-link'({ app, trx, actor, account }) {
    if (!account.isActive) throw accountRefusal(null, 'ACCOUNT_DEACTIVATED')
    if (!(await queueLink(app, trx, account))) throw accountRefusal(null, 'SSO_NEEDS_NO_LINK')
    await auditAccountEvent(app, trx, { actor, account }, 'link-sent')
  },
  async 'reset-totp'({ app, trx, actor, account }) {
    // Admins turn off their own two-step sign-in on the profile page, which asks for the password first.
    if (account.id === actor.id) throw accountRefusal(null, 'OWN_TOTP')
    await removeSecondFactor(app, trx, { actor, account })
    await deleteSessionsOf(trx, account.id)
  },
  async unlink({ app, trx, actor, account }) {
    if (account.id === actor.id) throw accountRefusal(null, 'SSO_OWN')
    if (!(await removeIdentity(app, trx, { actor, account })))
      throw accountRefusal(null, 'SSO_NOTHING_LINKED')
  },
  async 'end-sessions'({ app, trx, actor, account }) {
    await deleteSessionsOf(trx, account.id)
    await auditAccountEvent(app, trx, { actor, account }, 'sessions-ended')
  },
} satisfies Record<string, Handler>

export type AccountAction = keyof typeof handlers
export const accountActions = Object.keys(handlers) as AccountAction[]

const revokingTokens: AccountAction[] = ['deactivate', 'reset-totp', 'unlink', 'end-sessions']

/** Just after `OIDC_ONLY` is turned on, none may have a way in yet. The one who is signed in must then stay. */
function keepsSuperAdmin(actor: Admin, before: AccountWithWaysIn[], after: AccountWithWaysIn[]): boolean {
  const isSuperAdmin = (account: Account): boolean => account.role === 'super-admin' && account.isActive
  const hadOne = before.filter(isSuperAdmin).some(hasWayIn)
  return after.filter(isSuperAdmin).some((account) => (hadOne ? hasWayIn(account) : account.id === actor.id))
}

export function accountIn(accounts: AccountWithWaysIn[], id: string): AccountWithWaysIn {
  return orNotFound(accounts.find((account) => parseId(account.id) === parseId(id)))
}

/** Runs one action on an account, and rolls it back if no Super Admin would be left who can sign in. */
export async function manageAccount(
  app: App,
  actor: Admin,
  request: { id: string; action: AccountAction; body: Body },
): Promise<Account> {
  requirePermission(actor, 'accounts.manage')
  const { id, action, body } = request
  const changed = await transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const before = await listAccountsWithWaysIn(app, trx)
    await handlers[action]({ app, trx, actor, body, account: accountIn(before, id) })
    const after = await listAccountsWithWaysIn(app, trx)
    if (!keepsSuperAdmin(actor, before, after)) throw accountRefusal(null, 'LAST_SUPER_ADMIN')
    const account = accountIn(after, id)
    await auditAccountFields(app, trx, { actor, account }, accountIn(before, id))
    if (revokingTokens.includes(action)) await revokeAllTokens(app, trx, { actor, account })
    return account
  })
  app.log.info({ actorId: actor.id, adminId: changed.id, action, role: changed.role }, 'Account changed')
  return changed
}
