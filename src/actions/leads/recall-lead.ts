import type { Db } from '../../db/database.ts'
import { findLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { cancelUnsent, forgetErrors, handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { destinationNames, handoffKind } from '../../domain/leads/destinations.ts'
import { personSequence } from '../../domain/leads/person.ts'
import type { JobKind, Recall } from '../../domain/outbox/jobs.ts'
import { noticeJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/**
 * Stops what has not been sent, and tells each destination that may hold the lead.
 * For an erasure, call it before the row is deleted. Answers how many notices it queued.
 */
export async function recallLead(app: App, trx: Db, leadId: string, about: Recall): Promise<number> {
  const handoffs = destinationNames.map(handoffKind)
  const kinds: JobKind[] = about === 'erasure' ? [...handoffs, 'lead-email'] : handoffs
  await cancelUnsent(trx, leadId, kinds, `Stopped by the lead’s ${about}.`, app.clock.now())
  if (about === 'erasure') await forgetErrors(trx, leadId)
  const begun = (await handoffsOf(trx, leadId)).filter((each) => each.mayHaveArrived || each.isRunning)
  const lead = await findLead(trx, leadId)
  if (!lead) return 0
  const sequence = personSequence(await leadsOfPerson(trx, lead.email))
  // Finished jobs are deleted in time, so for an older handoff only the stamp is left.
  const notices = destinationNames
    .filter((name) => lead.sentAt[name] || begun.some(({ kind }) => kind === handoffKind(name)))
    .map((name) => noticeJob(lead, name, about, sequence))
  await queueJobs(app, trx, ...notices)
  return notices.length
}
