import { setTimeout as sleep } from 'node:timers/promises'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { findAccount } from './find-account.ts'
import { findWaysIn, linkFor } from './ways-in.ts'

/** Longer than queueing an email takes, so that known and unknown addresses take the same time. */
const answerAfterMs = 250

/** Queues the email with a one-time link: an invitation or a reset. False if the account can have neither. */
export async function queueLink(app: App, db: Db, admin: Admin): Promise<boolean> {
  const about = linkFor(await findWaysIn(app, db, admin.id))
  if (!about) return false
  await queueJobs(app, db, {
    kind: 'account-email',
    payload: { adminId: admin.id, about },
    lane: 'account-mail',
    dedupeKey: `account-email:${admin.id}`,
  })
  return true
}

/** Neither its result nor its duration says whether the address has an account. */
export async function requestReset(app: App, email: string): Promise<void> {
  const minimumWait = sleep(answerAfterMs)
  const admin = await findAccount(app.db, email)
  if (admin?.isActive) await queueLink(app, app.db, admin)
  await minimumWait
}
