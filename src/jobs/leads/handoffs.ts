import type { App } from '../../actions/app.ts'
import { approvedTitle } from '../../actions/leads/approved-title.ts'
import { findFile } from '../../db/files/load-file.ts'
import { findLead } from '../../db/leads/leads.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import { type Lead, whyNotToCrm, whyNotToSponsor } from '../../domain/leads/lead.ts'
import type { Job, JobPayloads } from '../../domain/outbox/jobs.ts'
import { formatFileNumber } from '../../i18n/format.ts'
import { sponsorLeadWording } from '../../i18n/leads/sponsor-email.ts'
import { countryName, leadRoleNames } from '../../i18n/leads/terms.ts'
import type { WebhookTarget } from '../../services/settings.ts'
import type { WebhookMessage } from '../../services/webhooks/post.ts'
import type { JobHandler, Outcome } from '../outbox/handler.ts'
import { postToOwn, sendToSponsor } from './receivers.ts'
import { recordSent } from './record-sent.ts'

const erased = { cancel: 'The lead was erased.' }

function handoffMessage(job: Job, lead: Lead, file: FounderFile, title: string): WebhookMessage {
  const { id, email, role, country } = lead
  const data = {
    id,
    email,
    role,
    country,
    file: { id: file.id, fileNumber: file.fileNumber, slug: file.slug, title },
  }
  return { id: job.id, type: 'lead.created', timestamp: lead.createdAt, data }
}

export function handOffToCrm(crm: WebhookTarget): JobHandler<'crm-handoff'> {
  return async (app, { leadId }, job): Promise<Outcome | undefined> => {
    const lead = await findLead(app.db, leadId)
    const file = lead && (await findFile(app.db, lead.fileId))
    if (!lead || !file) return erased
    if (lead.crmSentAt) return
    const cancel = whyNotToCrm(lead)
    if (cancel) return { cancel }
    await postToOwn(
      app.settings,
      crm,
      handoffMessage(job, lead, file, await approvedTitle(app.db, file, 'en')),
    )
    return recordSent(app, lead.id, 'CrmSentAt')
  }
}

export async function handOffToSponsor(
  app: App,
  { leadId, sponsorId }: JobPayloads['sponsor-handoff'],
  job: Job,
): Promise<Outcome | undefined> {
  const lead = await findLead(app.db, leadId)
  const file = lead && (await findFile(app.db, lead.fileId))
  if (!lead || !file) return erased
  if (lead.sponsorSentAt) return
  const sponsor = await findSponsor(app.db, sponsorId)
  if (!sponsor) return { cancel: 'The sponsor was deleted.' }
  const cancel = whyNotToSponsor(lead, file, sponsor, app.clock.now())
  if (cancel) return { cancel }

  const { handoff: t, labels } = sponsorLeadWording
  const title = await approvedTitle(app.db, file, 'en')
  await sendToSponsor(app, sponsor, handoffMessage(job, lead, file, title), {
    subject: t.subject(title),
    heading: t.heading,
    paragraphs: [t.text],
    facts: [
      { label: labels.email, value: lead.email },
      { label: labels.role, value: leadRoleNames.en[lead.role] },
      { label: labels.country, value: `${countryName('en', lead.country)} (${lead.country})` },
      { label: labels.file, value: `${title} (${formatFileNumber('en', file.fileNumber)})` },
      { label: labels.id, value: lead.id },
    ],
    notes: [t.keepId],
  })
  return recordSent(app, lead.id, 'SponsorSentAt')
}
