import type { Db } from '../../db/database.ts'
import type { AccountChange } from '../../domain/accounts/account-changes.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { auditAccountEvent, type Parties } from './audit-account.ts'

/** Audits a change to how a person signs in, and emails them, so that they notice one that was not theirs. */
export async function notifyOfChange(
  app: App,
  trx: Db,
  parties: Parties,
  change: AccountChange,
): Promise<void> {
  await auditAccountEvent(app, trx, parties, change)
  const payload = { adminId: parties.account.id, change }
  await queueJobs(app, trx, { kind: 'account-notice', payload, lane: 'account-mail' })
}
