import type { Db } from '../../db/database.ts'
import type { AccountChange } from '../../domain/accounts/account-changes.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/** Emails a person that how they sign in has changed, so that they notice a change that was not theirs. */
export function notifyOfChange(app: App, trx: Db, adminId: string, change: AccountChange): Promise<void> {
  return queueJobs(app, trx, { kind: 'account-notice', payload: { adminId, change }, lane: 'account-mail' })
}
