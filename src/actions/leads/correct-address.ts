import { findLead, findSubmission, stampLead } from '../../db/leads/leads.ts'
import { cancelUnsent } from '../../db/outbox/lead-jobs.ts'
import { transact } from '../../db/transact.ts'
import type { Lang } from '../../domain/lang.ts'
import { correctionTime, type Lead } from '../../domain/leads/lead.ts'
import { plus } from '../../domain/time.ts'
import type { App } from '../app.ts'
import { agreedWords } from './agreed-words.ts'
import { signedLead, signLead } from './lead-tokens.ts'
import type { Submission } from './read-submission.ts'
import { signWords } from './shown-words.ts'
import { withdrawLeads } from './withdraw-consent.ts'

// A correction is a new lead with the same answers. The mistyped one stays, as the record of what was sent.

const purposeIn = (lang: Lang): string => `lead-correction ${lang}`

/** One key for each lead, so that it is corrected once. No posted `submissionId` is stored in this form. */
const correctionKey = (lead: Lead): string => `corrects ${lead.id}`

const isRecent = (app: App, lead: Lead): boolean => app.clock.now() <= plus(lead.createdAt, correctionTime)

/** It goes only into the answer to the form, never into an email or an address. Null once it is too late. */
export function correctionToken(app: App, lead: Lead): string | null {
  return isRecent(app, lead) ? signLead(app, purposeIn(lead.lang), lead) : null
}

export async function leadToCorrect(app: App, lang: Lang, token: string): Promise<Lead | null> {
  const lead = await signedLead(app, purposeIn(lang), token)
  return lead && isRecent(app, lead) ? lead : null
}

export async function wasCorrected(app: App, lead: Lead): Promise<boolean> {
  return (await findSubmission(app.db, lead.fileId, correctionKey(lead))) !== null
}

export async function correctedSubmission(app: App, lead: Lead, email: string): Promise<Submission> {
  const { role, country, consentMarketing, consentPartners, sponsorId, source, utmMedium, utmCampaign } = lead
  return {
    email,
    role,
    country,
    consentMarketing,
    consentPartners,
    sponsorId,
    source,
    utmMedium,
    utmCampaign,
    submissionId: correctionKey(lead),
    wording: signWords(app, lead, await agreedWords(app.db, lead)),
  }
}

/** Touches this one lead. The address may be a stranger's, whose own downloads and consents stand. */
export async function stopMistyped(app: App, lead: Lead): Promise<void> {
  await withdrawLeads(app, [lead])
  await transact(app.db, async (trx) => {
    const now = app.clock.now()
    await cancelUnsent(trx, lead.id, ['lead-email'], 'The visitor corrected the address.', now)
    // Without the stamp, the unsent email would block Archive.
    if ((await findLead(trx, lead.id))?.deliveredAt === null) await stampLead(trx, lead.id, 'GivenUpAt', now)
  })
}
