import type { Db } from '../../db/database.ts'
import { deleteLeads, type LeadKey, lockLead } from '../../db/leads/lead-removal.ts'
import { findLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { cancelUnsent, forgetErrors, handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { markHandedOver, noticesOf } from '../../db/outbox/lead-notices.ts'
import { destinationNames, destinations, handoffKind } from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Receiver } from '../../domain/leads/ledger.ts'
import { personSequence } from '../../domain/leads/person.ts'
import type { JobKind, NewJob, Recall } from '../../domain/outbox/jobs.ts'
import { destinationOfNotice, noticeJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/** Each destination that may hold the lead. */
export async function receiversOf(db: Db, lead: Lead): Promise<Receiver[]> {
  const begun = (await handoffsOf(db, lead.id)).filter((each) => each.mayHaveArrived || each.isRunning)
  // Finished jobs are deleted in time, so for an older handoff only the stamp is left.
  return destinationNames
    .filter((name) => lead.sentAt[name] || begun.some(({ kind }) => kind === handoffKind(name)))
    .map((destination) => ({
      leadId: lead.id,
      destination,
      sponsorId: destinations[destination].webhook ? null : lead.sponsorId,
    }))
}

function notice({ leadId, destination, sponsorId }: Receiver, about: Recall, sequence: string): NewJob {
  return noticeJob({ id: leadId, sponsorId }, destination, about, sequence)
}

/** Stops what has not been sent, and tells each destination that may hold the lead. Answers which those are. */
export async function recallLead(
  app: App,
  trx: Db,
  leadId: string,
  about: Recall,
  sequence?: string,
): Promise<Receiver[]> {
  const handoffs = destinationNames.map(handoffKind)
  const kinds: JobKind[] =
    about === 'erasure' ? [...handoffs, 'lead-email', 'erasure-request-email'] : handoffs
  await cancelUnsent(trx, leadId, kinds, `Stopped by the lead’s ${about}.`, app.clock.now())
  if (about === 'erasure') await forgetErrors(trx, leadId)
  const lead = await findLead(trx, leadId)
  const receivers = lead ? await receiversOf(trx, lead) : []
  if (!lead || receivers.length === 0) return []
  const inOrder = sequence ?? personSequence(await leadsOfPerson(trx, lead.email))
  await queueJobs(app, trx, ...receivers.map((receiver) => notice(receiver, about, inOrder)))
  return receivers
}

/** Recalls and deletes leads of one person. Take their `sequence` before any is deleted, since the first names it. */
export async function removeLeads(
  app: App,
  trx: Db,
  leads: LeadKey[],
  sequence: string,
): Promise<Receiver[]> {
  // All are locked first, because deleting one takes the lock of the tallies.
  const found: LeadKey[] = []
  for (const lead of leads) if (await lockLead(trx, lead.id)) found.push(lead)
  const receivers: Receiver[] = []
  for (const lead of found) {
    receivers.push(...(await recallLead(app, trx, lead.id, 'erasure', sequence)))
    await deleteLeads(trx, [lead])
  }
  return receivers
}

/** After a restore: tells the receivers whose handoffs the database has forgotten. */
export async function tellAgain(
  app: App,
  trx: Db,
  receivers: Receiver[],
  about: Recall,
  sequence: string,
): Promise<void> {
  for (const receiver of receivers) {
    const { leadId, destination } = receiver
    await markHandedOver(trx, leadId, handoffKind(destination), app.clock.now())
    const queued = await noticesOf(trx, leadId)
    if (!queued.some((each) => each.about === about && destinationOfNotice(each) === destination))
      await queueJobs(app, trx, notice(receiver, about, sequence))
  }
}
