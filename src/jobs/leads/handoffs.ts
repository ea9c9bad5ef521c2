import { approvedTitle } from '../../actions/leads/approved-title.ts'
import { findFile } from '../../db/files/load-file.ts'
import { findLead } from '../../db/leads/leads.ts'
import { handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import {
  type DestinationName,
  destinations,
  type HandoffKind,
  handoffKind,
} from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { destinationOfNotice } from '../../domain/outbox/new-jobs.ts'
import { formatFileNumber } from '../../i18n/format.ts'
import { sponsorLeadWording } from '../../i18n/leads/sponsor-email.ts'
import { countryName, leadRoleNames } from '../../i18n/leads/terms.ts'
import type { JobHandler } from '../outbox/handler.ts'
import { recordSent } from './record-sent.ts'
import { type SponsorEmail, sendTo } from './send-to.ts'

const noticeTypes = { withdrawal: 'lead.withdrawn', erasure: 'lead.erased' }

function handoffEmail(lead: Lead, fileNumber: number, title: string): SponsorEmail {
  const { handoff: t, labels } = sponsorLeadWording
  return {
    subject: t.subject(title),
    heading: t.heading,
    paragraphs: [t.text],
    facts: [
      { label: labels.email, value: lead.email },
      { label: labels.role, value: leadRoleNames.en[lead.role] },
      { label: labels.country, value: `${countryName('en', lead.country)} (${lead.country})` },
      { label: labels.file, value: `${title} (${formatFileNumber('en', fileNumber)})` },
      { label: labels.id, value: lead.id },
    ],
    notes: [t.keepId],
  }
}

export function handOffTo(destination: DestinationName): JobHandler<HandoffKind> {
  const { whyNot, stamp } = destinations[destination]
  return async (app, { leadId, sponsorId = null }, job) => {
    const lead = await findLead(app.db, leadId)
    const file = lead && (await findFile(app.db, lead.fileId))
    if (!lead || !file) return { cancel: 'The lead was erased.' }
    if (lead.sentAt[destination]) return
    const sponsor = await findSponsor(app.db, sponsorId)
    const cancel = whyNot(lead, { file, sponsor, now: app.clock.now() })
    if (cancel) return { cancel }

    const { id, email, role, country } = lead
    const { fileNumber, slug } = file
    const title = await approvedTitle(app.db, file, 'en')
    const data = { id, email, role, country, file: { id: file.id, fileNumber, slug, title } }
    const message = { id: job.id, type: 'lead.created', timestamp: lead.createdAt, data }
    const outcome = await sendTo(
      app,
      { destination, sponsor },
      message,
      handoffEmail(lead, fileNumber, title),
    )
    return outcome ?? recordSent(app, id, stamp)
  }
}

/** A sponsor is told even after its contract has ended: it still holds the lead. */
export const sendNotice: JobHandler<'lead-notice'> = async (app, notice, job) => {
  const { leadId, sponsorId, about } = notice
  const destination = destinationOfNotice(notice)
  // A handoff that was under way when the notice was queued may have failed since.
  const handoff = (await handoffsOf(app.db, leadId)).find(({ kind }) => kind === handoffKind(destination))
  if (handoff && !handoff.mayHaveArrived) return { cancel: 'The receiver never got the lead.' }

  const sponsor = await findSponsor(app.db, sponsorId)
  const message = { id: job.id, type: noticeTypes[about], timestamp: job.createdAt, data: { id: leadId } }
  const { subject, text } = sponsorLeadWording[about]
  const facts = [{ label: sponsorLeadWording.labels.id, value: leadId }]
  return sendTo(app, { destination, sponsor }, message, {
    subject,
    heading: subject,
    paragraphs: [text],
    facts,
  })
}
