import type { App } from '../../actions/app.ts'
import { dueSponsorHandoffs, markMayHaveArrived } from '../../db/outbox/lead-jobs.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { sha256 } from '../../services/hashing.ts'
import { composeMail } from '../../services/mail/compose.ts'
import { type Outgoing, outgoingLead } from './outgoing-lead.ts'
import { recordSent } from './record-sent.ts'
import { digestEmail } from './sponsor-emails.ts'

const leadsPerEmail = 200

/** Sends the first lead with the others that are due. Their own jobs then find them sent, and end. */
export async function sendDigest(app: App, sponsor: Sponsor, first: Outgoing): Promise<undefined> {
  const leads = [first]
  for (const { jobId, leadId } of await dueSponsorHandoffs(
    app.db,
    sponsor.id,
    first.now,
    leadsPerEmail - 1,
  )) {
    const next = await outgoingLead(app, leadId, 'sponsor')
    if ('outcome' in next || leads.some((each) => isSamePersonAndFile(each, next))) continue
    // From here on, a withdrawal must be followed by a notice.
    if (await markMayHaveArrived(app.db, jobId, first.now)) leads.push(next)
  }
  const { contactEmail: to, lang } = sponsor
  const ids = leads.map(({ lead }) => lead.id)
  // A retry that holds other leads needs another Message-ID, or it could be dropped as a repeat.
  const id = sha256(ids.join()).slice(0, 32)
  await app.mailer.send(await composeMail(app, { ...(await digestEmail(app.db, lang, leads)), id, to, lang }))
  return recordSent(app, ids, 'SponsorSentAt')
}

function isSamePersonAndFile(one: Outgoing, other: Outgoing): boolean {
  return one.lead.email === other.lead.email && one.file.id === other.file.id
}
