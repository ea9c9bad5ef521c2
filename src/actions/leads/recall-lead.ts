import type { Db } from '../../db/database.ts'
import { findLead } from '../../db/leads/leads.ts'
import { cancelUnsent, forgetErrors, handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { noticeJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/**
 * Stops a lead's unsent handoffs, and queues a notice to each receiver that has it or may have it.
 * For an erasure, call it before the row is deleted. Answers how many notices it queued.
 */
export async function recallLead(
  app: App,
  trx: Db,
  leadId: string,
  about: 'withdrawal' | 'erasure',
): Promise<number> {
  const now = app.clock.now()
  await cancelUnsent(trx, leadId, ['crm-handoff', 'sponsor-handoff'], `Stopped by the lead’s ${about}.`, now)
  if (about === 'erasure') {
    await cancelUnsent(trx, leadId, ['lead-email'], 'Stopped by the lead’s erasure.', now)
    await forgetErrors(trx, leadId)
  }
  const handoffs = await handoffsOf(trx, leadId)
  const holders = new Set(
    handoffs.filter((each) => each.mayHaveArrived || each.status === 'running').map((each) => each.sponsorId),
  )
  // Finished jobs are swept, so the stamps speak for older handoffs.
  const lead = await findLead(trx, leadId)
  if (lead?.crmSentAt) holders.add(null)
  if (lead?.sponsorSentAt && lead.sponsorId) holders.add(lead.sponsorId)

  await queueJobs(app, trx, ...[...holders].map((sponsorId) => noticeJob(leadId, sponsorId, about)))
  return holders.size
}
