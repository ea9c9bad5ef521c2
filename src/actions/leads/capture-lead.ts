import { randomUUID } from 'node:crypto'
import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { tallyLeads } from '../../db/leads/lead-tallies.ts'
import { findSubmission, insertLead } from '../../db/leads/leads.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { transact } from '../../db/transact.ts'
import { findPromisedPdf } from '../../db/uploads/promised-versions.ts'
import { type FounderFile, isServable, type Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { leadEmailJob } from '../../domain/outbox/new-jobs.ts'
import { Refusal } from '../../domain/refusal.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'
import { consentVersion } from '../../i18n/leads/consent.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { activeSponsor, offeredPdf } from './download-offer.ts'
import { consentProblem, type Submission } from './read-submission.ts'

export interface Capture {
  lead: Lead
  pdf: Upload
  /** False when the same form had been sent before. */
  isNew: boolean
}

/**
 * Null when the file no longer offers a gated download. The file is locked, so that no lead comes in
 * during an archive, and a form that is posted twice makes one lead.
 */
export function captureLead(
  app: App,
  fileId: string,
  lang: Lang,
  submission: Submission,
): Promise<Capture | null> {
  return transact(app.db, async (trx): Promise<Capture | null> => {
    const file = await lockFile(trx, fileId)
    const pdf = file?.isGated && offeredPdf(file, lang)
    if (!file || !pdf) return null
    const { submissionId, sponsorId, ...consent } = submission
    const earlier = await findSubmission(trx, file.id, submissionId)
    if (earlier) {
      const promised = await findPromisedPdf(trx, earlier)
      return { lead: earlier, pdf: promised && isServable(promised) ? promised : pdf, isNew: false }
    }

    const now = app.clock.now()
    const sponsor = await namedSponsor(trx, file, sponsorId, now)
    const lead: Lead = {
      ...consent,
      id: randomUUID(),
      fileId: file.id,
      fileRevision: file.revision,
      lang,
      pdfVersion: pdf.version,
      consentVersion,
      sponsorId: sponsor?.id ?? null,
      createdAt: now,
      deliveredAt: null,
      givenUpAt: null,
      withdrawnAt: null,
      confirmedAt: null,
      erasureAskedAt: null,
      source: null,
      utmMedium: null,
      utmCampaign: null,
      sentAt: {},
    }
    await insertLead(trx, lead, submissionId)
    await tallyLeads(trx, [lead])
    await queueJobs(app, trx, leadEmailJob(lead))
    return { lead, pdf, isNew: true }
  })
}

async function namedSponsor(
  trx: Db,
  file: FounderFile,
  sponsorId: Submission['sponsorId'],
  now: Instant,
): Promise<Sponsor | null> {
  if (sponsorId === undefined) return activeSponsor(trx, file, now)
  const sponsor = await findSponsor(trx, sponsorId)
  if (sponsorId && !sponsor) throw new Refusal([consentProblem('sponsorId', 'UNKNOWN_VALUE', 'sponsor')])
  return sponsor
}
