import { lockAccounts, updateAdmin } from '../../db/accounts/accounts.ts'
import { findAdmin } from '../../db/accounts/admins.ts'
import { deleteOtherSessions, deleteSession } from '../../db/accounts/sessions.ts'
import { hasManagedName } from '../../db/adoption/people.ts'
import { transact } from '../../db/transact.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { parseId } from '../../domain/id.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { accountFields } from '../../i18n/accounts/fields.ts'
import type { App } from '../app.ts'
import { articlesProblem } from '../articles-problem.ts'
import { refuseFields } from '../read-fields.ts'
import { auditAccountFields } from './audit-account.ts'
import { readProfile } from './read-account.ts'

export async function updateProfile(app: App, admin: Admin, body: Body): Promise<Admin> {
  const input = readInput()
  const isManaged = await hasManagedName(app.db, admin)
  const isRenamed = body.name !== undefined && body.name !== admin.name
  if (isManaged && isRenamed) input.problems.push(articlesProblem('name', 'MANAGED_IN_ARTICLES'))
  // A name from Articles is not ours to check or to store.
  const { name, lang, timeZone } = readProfile(input, { ...admin, ...body, ...(isManaged && { name: '-' }) })
  refuseFields(input.problems, accountFields)
  return transact(app.db, async (trx) => {
    await lockAccounts(trx)
    const before = orNotFound(await findAdmin(trx, admin.id))
    const account = { ...before, ...(!isManaged && { name }), lang, timeZone }
    await updateAdmin(trx, admin.id, { ...(!isManaged && { Name: name }), Lang: lang, TimeZone: timeZone })
    await auditAccountFields(app, trx, { actor: before, account }, before)
    return account
  })
}

export function endOwnSession(app: App, admin: Admin, sessionId: unknown): Promise<void> {
  return deleteSession(app.db, admin.id, orNotFound(parseId(sessionId)))
}

export function endOtherSessions(app: App, admin: Admin, keptId: string): Promise<void> {
  return deleteOtherSessions(app.db, admin.id, keptId)
}
