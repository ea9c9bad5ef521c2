import { approvedTitle } from '../../actions/leads/approved-title.ts'
import { handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import {
  type DestinationName,
  destinations,
  type HandoffKind,
  handoffKind,
} from '../../domain/leads/destinations.ts'
import { takesDigest } from '../../domain/leads/handoff.ts'
import { destinationOfNotice } from '../../domain/outbox/new-jobs.ts'
import type { JobHandler } from '../outbox/handler.ts'
import { sendDigest } from './digest.ts'
import { outgoingLead } from './outgoing-lead.ts'
import { recordSent } from './record-sent.ts'
import { sendTo } from './send-to.ts'
import { handoffEmail, noticeEmail } from './sponsor-emails.ts'

const noticeTypes = { withdrawal: 'lead.withdrawn', erasure: 'lead.erased' }

export function handOffTo(destination: DestinationName): JobHandler<HandoffKind> {
  return async (app, { leadId }, job) => {
    const outgoing = await outgoingLead(app, leadId, destination)
    if ('outcome' in outgoing) return outgoing.outcome
    const { lead, file, sponsor } = outgoing
    if (destination === 'sponsor' && sponsor && takesDigest(sponsor))
      return sendDigest(app, sponsor, outgoing)

    const { id, email, role, country } = lead
    const { fileNumber, slug } = file
    const title = await approvedTitle(app.db, file, 'en')
    const data = { id, email, role, country, file: { id: file.id, fileNumber, slug, title } }
    const message = { id: job.id, type: 'lead.created', timestamp: lead.createdAt, data }
    const outcome = await sendTo(app, { destination, sponsor }, message, (lang) =>
      handoffEmail(app.db, lang, outgoing),
    )
    return outcome ?? recordSent(app, [id], destinations[destination].stamp)
  }
}

/** A sponsor is told even after its contract has ended: it still holds the lead. */
export const sendNotice: JobHandler<'lead-notice'> = async (app, notice, job) => {
  const { leadId, sponsorId, about } = notice
  const destination = destinationOfNotice(notice)
  // A handoff that was under way when the notice was queued may have failed since.
  const handoffs = (await handoffsOf(app.db, leadId)).filter(({ kind }) => kind === handoffKind(destination))
  if (handoffs.length > 0 && !handoffs.some((handoff) => handoff.mayHaveArrived))
    return { cancel: 'The receiver never got the lead.' }

  const sponsor = await findSponsor(app.db, sponsorId)
  const message = { id: job.id, type: noticeTypes[about], timestamp: job.createdAt, data: { id: leadId } }
  return sendTo(app, { destination, sponsor }, message, (lang) => noticeEmail(lang, about, leadId))
}
