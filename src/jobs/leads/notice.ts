import type { App } from '../../actions/app.ts'
import { handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import type { Job, JobPayloads } from '../../domain/outbox/jobs.ts'
import { sponsorLeadWording } from '../../i18n/leads/sponsor-email.ts'
import { Unavailable } from '../../services/failures.ts'
import type { Outcome } from '../outbox/handler.ts'
import { postToOwn, sendToSponsor } from './receivers.ts'

const types = { withdrawal: 'lead.withdrawn', erasure: 'lead.erased' }

/** A sponsor is told even after its contract has ended: it still holds the lead. */
export async function sendLeadNotice(
  app: App,
  { leadId, sponsorId, about }: JobPayloads['lead-notice'],
  job: Job,
): Promise<Outcome | undefined> {
  // A handoff that was under way when the notice was queued may have failed since.
  const handoff = (await handoffsOf(app.db, leadId)).find((each) => each.sponsorId === sponsorId)
  if (handoff && !handoff.mayHaveArrived) return { cancel: 'The receiver never got the lead.' }

  const message = { id: job.id, type: types[about], timestamp: job.createdAt, data: { id: leadId } }
  if (sponsorId === null) {
    if (!app.settings.crmWebhook) throw new Unavailable('No CRM is configured.')
    await postToOwn(app.settings, app.settings.crmWebhook, message)
    return
  }
  const sponsor = await findSponsor(app.db, sponsorId)
  if (!sponsor) return { cancel: 'The sponsor was deleted.' }
  const { subject, text } = sponsorLeadWording[about]
  const facts = [{ label: sponsorLeadWording.labels.id, value: leadId }]
  await sendToSponsor(app, sponsor, message, { subject, heading: subject, paragraphs: [text], facts })
}
