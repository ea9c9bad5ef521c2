import { listAdmins } from '../../db/accounts/admins.ts'
import type { Db } from '../../db/database.ts'
import { lockLead } from '../../db/leads/lead-removal.ts'
import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { can } from '../../domain/accounts/admin.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { Instant } from '../../domain/time.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/** Puts a request for erasure before the Super Admins. Answers the person's leads, or none if one is open already. */
export async function openRequest(app: App, trx: Db, email: string, askedAt: Instant): Promise<Lead[]> {
  // Two requests at once meet at the first lead, which a new download does not change.
  const [first] = await leadsOfPerson(trx, email)
  if (first) await lockLead(trx, first.id)
  const leads = await leadsOfPerson(trx, email)
  // After a restore there may be later leads, which the erasure that followed this request does not remove.
  const leadId = (leads.findLast((lead) => lead.createdAt <= askedAt) ?? leads[0])?.id
  if (!leadId || leads.some((lead) => lead.erasureAskedAt)) return []
  if (!(await stampLead(trx, leadId, 'ErasureAskedAt', askedAt))) return []

  const recipients = (await listAdmins(trx)).filter((admin) => admin.isActive && can(admin, 'records.erase'))
  const emails = recipients.map(
    ({ id: recipientId }): NewJob => ({
      kind: 'erasure-request-email',
      payload: { leadId, recipientId },
      lane: 'staff-mail',
      leadId,
    }),
  )
  await queueJobs(app, trx, ...emails)
  return leads
}
