import { randomUUID } from 'node:crypto'
import type { Db } from '../../db/database.ts'
import { violatedConstraint } from '../../db/errors.ts'
import { findConsistentFile } from '../../db/files/load-file.ts'
import { keepConsentWords } from '../../db/leads/consent-words.ts'
import { shareFile } from '../../db/leads/file-lock.ts'
import { hasHadSponsor } from '../../db/leads/file-sponsors.ts'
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
 * Null when the file no longer offers a gated download. Give the file as it was just read. Leads share its lock,
 * so they do not wait for each other, and none comes in during an archive or any other change.
 */
export async function captureLead(
  app: App,
  file: FounderFile,
  lang: Lang,
  submission: Submission,
): Promise<Capture | null> {
  const pdf = file.isGated && offeredPdf(file, lang)
  if (!pdf) return null
  const { submissionId, sponsorId, wording, ...given } = submission
  const sponsor = await namedSponsor(app.db, file, sponsorId, app.clock.now())
  const form = { lang, sponsorId: sponsor?.id ?? null }
  const words = wordsOfSigned(app, form, wording) ?? presentWords(await app.site.current(), lang, sponsor)

  const record = async (trx: Db): Promise<Capture | null> => {
    const { revision, hasWords } = await shareFile(trx, file.id, words.version)
    if (revision !== file.revision) return null
    const lead: Lead = {
      ...given,
      id: randomUUID(),
      fileId: file.id,
      fileRevision: revision,
      lang,
      pdfVersion: pdf.version,
      consentVersion: words.version,
      sponsorId: form.sponsorId,
      createdAt: app.clock.now(),
      deliveredAt: null,
      givenUpAt: null,
      withdrawnAt: null,
      confirmedAt: null,
      erasureAskedAt: null,
      sentAt: {},
    }
    if (!hasWords) await keepConsentWords(trx, words)
    await insertLead(trx, lead, submissionId)
    await queueJobs(app, trx, leadEmailJob(lead))
    return { lead, pdf, isNew: true }
  }

  const capture = await transact(app.db, record).catch(async (error) => {
    // A unique key makes one lead of a form that is posted twice.
    const isRepeat = violatedConstraint(error)?.kind === 'unique'
    const earlier = isRepeat && (await findSubmission(app.db, file.id, submissionId))
    if (!earlier) throw error
    const promised = await findPromisedPdf(app.db, earlier)
    return { lead: earlier, pdf: promised && isServable(promised) ? promised : pdf, isNew: false }
  })
  if (capture) return capture
  const changed = await findConsistentFile(app.db, file.id)
  return changed && captureLead(app, changed, lang, submission)
}

/** An id that the file has never had was not on any form, and counts as none. */
async function namedSponsor(
  db: Db,
  file: FounderFile,
  sponsorId: Submission['sponsorId'],
  now: Instant,
): Promise<Sponsor | null> {
  if (sponsorId === undefined) return activeSponsor(db, file, now)
  return sponsorId && (await hasHadSponsor(db, file, sponsorId)) ? findSponsor(db, sponsorId) : null
}
