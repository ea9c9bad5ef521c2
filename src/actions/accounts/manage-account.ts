import { deleteAccountLinks } from '../../db/accounts/account-links.ts'
import { type Account, listAccounts, lockAccounts, updateAdmin } from '../../db/accounts/accounts.ts'
import { deleteSecondFactor } from '../../db/accounts/second-factors.ts'
import { deleteSessionsOf } from '../../db/accounts/sessions.ts'
import { peopleWithAccounts } from '../../db/adoption/people.ts'
import type { Db } from '../../db/database.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission, roles } from '../../domain/accounts/admin.ts'
import { parseId } from '../../domain/id.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { accountFields } from '../../i18n/accounts/fields.ts'
import type { App } from '../app.ts'
import { articlesProblem } from '../articles-problem.ts'
import { readChoice, refuseFields } from '../read-fields.ts'
import { accountRefusal } from './problem.ts'
import { queueLink } from './send-link.ts'

type Handler = (context: { app: App; trx: Db; actor: Admin; account: Account; body: Body }) => Promise<void>

const handlers = {
  async role({ trx, account, body }) {
    const input = readInput()
    const role = readChoice(input, 'role', body.role, roles)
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
  async 'send-link'({ app, trx, account }) {
    if (!account.isActive) throw accountRefusal(null, 'ACCOUNT_DEACTIVATED')
    await queueLink(app, trx, account)
  },
  async 'reset-totp'({ trx, actor, account }) {
    // Admins turn off their own two-step sign-in on the profile page, which asks for the password first.
    if (account.id === actor.id) throw accountRefusal(null, 'OWN_TOTP')
    await deleteSecondFactor(trx, account.id)
    await deleteSessionsOf(trx, account.id)
  },
  'end-sessions': ({ trx, account }) => deleteSessionsOf(trx, account.id),
} satisfies Record<string, Handler>

export type AccountAction = keyof typeof handlers
export const accountActions = Object.keys(handlers) as AccountAction[]

function isUsableSuperAdmin(account: Account): boolean {
  return account.role === 'super-admin' && account.isActive && account.hasPassword
}

export function accountIn(accounts: Account[], id: string): Account {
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
    await handlers[action]({ app, trx, actor, body, account: accountIn(await listAccounts(trx), id) })
    const after = await listAccounts(trx)
    if (!after.some(isUsableSuperAdmin)) throw accountRefusal(null, 'LAST_SUPER_ADMIN')
    return accountIn(after, id)
  })
  app.log.info({ actorId: actor.id, adminId: changed.id, action, role: changed.role }, 'Account changed')
  return changed
}
