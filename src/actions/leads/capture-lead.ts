import { randomUUID } from 'node:crypto'
import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { keepConsentWords } from '../../db/leads/consent-words.ts'
import { hasHadSponsor } from '../../db/leads/file-sponsors.ts'
import { tallyLeads } from '../../db/leads/lead-tallies.ts'
import { findSubmission, insertLead } from '../../db/leads/leads.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { transact } from '../../db/transact.ts'
import { findPromisedPdf } from '../../db/uploads/promised-versions.ts'
import { type FounderFile, isServable, type Upload } from '../../domain/files/file.ts'
import type { Lang } from '../../domain/lang.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { leadEmailJob } from '../../domain/outbox/new-jobs.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { activeSponsor, offeredPdf } from './download-offer.ts'
import type { Submission } from './read-submission.ts'
import { presentWords, wordsOfSigned } from './shown-words.ts'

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
export async function captureLead(
  app: App,
  fileId: string,
  lang: Lang,
  submission: Submission,
): Promise<Capture | null> {
  const site = await app.site.current()
  return transact(app.db, async (trx): Promise<Capture | null> => {
    const file = await lockFile(trx, fileId)
    const pdf = file?.isGated && offeredPdf(file, lang)
    if (!file || !pdf) return null
    const { submissionId, sponsorId, wording, ...given } = submission
    const earlier = await findSubmission(trx, file.id, submissionId)
    if (earlier) {
      const promised = await findPromisedPdf(trx, earlier)
      return { lead: earlier, pdf: promised && isServable(promised) ? promised : pdf, isNew: false }
    }

    const now = app.clock.now()
    const sponsor = await namedSponsor(trx, file, sponsorId, now)
    const form = { lang, sponsorId: sponsor?.id ?? null }
    const words = wordsOfSigned(app, form, wording) ?? presentWords(site, lang, sponsor)
    const lead: Lead = {
      ...given,
      id: randomUUID(),
      fileId: file.id,
      fileRevision: file.revision,
      lang,
      pdfVersion: pdf.version,
      consentVersion: words.version,
      sponsorId: form.sponsorId,
      createdAt: now,
      deliveredAt: null,
      givenUpAt: null,
      withdrawnAt: null,
      confirmedAt: null,
      erasureAskedAt: null,
      sentAt: {},
    }
    await keepConsentWords(trx, words)
    await insertLead(trx, lead, submissionId)
    await tallyLeads(trx, [lead])
    await queueJobs(app, trx, leadEmailJob(lead))
    return { lead, pdf, isNew: true }
  })
}

/** An id that the file has never had was not on any form, and counts as none. */
async function namedSponsor(
  trx: Db,
  file: FounderFile,
  sponsorId: Submission['sponsorId'],
  now: Instant,
): Promise<Sponsor | null> {
  if (sponsorId === undefined) return activeSponsor(trx, file, now)
  return sponsorId && (await hasHadSponsor(trx, file, sponsorId)) ? findSponsor(trx, sponsorId) : null
}
