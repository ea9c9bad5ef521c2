import { correctionToken, wasCorrected } from '../../../actions/leads/correct-address.ts'
import { activeSponsor, offeredPdf, signedPdfUrl } from '../../../actions/leads/download-offer.ts'
import { readSubmission } from '../../../actions/leads/read-submission.ts'
import { findConsistentFile } from '../../../db/files/load-file.ts'
import { displayTitle, type FounderFile, type Upload } from '../../../domain/files/file.ts'
import type { Body } from '../../../domain/input.ts'
import { type Lead, leadRoles } from '../../../domain/leads/lead.ts'
import { referralOf } from '../../../domain/leads/referral.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { Unavailable } from '../../../services/failures.ts'
import { readBody } from '../../body.ts'
import type { WebContext } from '../../env.ts'
import { asRefusal } from '../../errors.ts'
import { refusalJson, refusalStatus } from '../../refusals.ts'
import { wanted } from '../../respond.ts'
import { answerNotPublic } from '../errors.ts'
import { countGatedDownload, countUngatedDownload } from '../sponsors/visits.ts'
import { answerDeadEnd } from './dead-end.ts'
import { consentForm, retryForm, thanks } from './form-view.ts'
import { captureWithinLimits } from './limits.ts'
import { answerPanel } from './panel.ts'
import { referralFieldsOf } from './referral.ts'

export async function fileOfSlug(c: WebContext): Promise<FounderFile | null> {
  const slug = c.req.param('slug') ?? ''
  const file = await findConsistentFile(c.var.app.db, slug)
  return file?.slug === slug ? file : null
}

export function answerNoDownload(c: WebContext, file: FounderFile | null): Promise<Response> {
  return file?.status === 'published'
    ? answerDeadEnd(c, 'unavailable', 'NOT_FOUND', file)
    : answerNotPublic(c, file)
}

async function ungatedUrl(c: WebContext, file: FounderFile, pdf: Upload): Promise<string> {
  const url = await signedPdfUrl(c.var.app, pdf, displayTitle(file, c.var.lang))
  await countUngatedDownload(c, file)
  return url
}

export async function showGate(c: WebContext): Promise<Response> {
  const { app, lang } = c.var
  const file = await fileOfSlug(c)
  const pdf = file && offeredPdf(file, lang)
  if (!file || !pdf) return answerNoDownload(c, file)
  if (!file.isGated) return c.redirect(await ungatedUrl(c, file, pdf))
  const sponsor = await activeSponsor(app.db, file, app.clock.now())
  const json = (): object => ({ isGated: true, sponsorId: sponsor?.id ?? null, roles: leadRoles })
  return answerPanel(c, await consentForm(c, file, sponsor, {}, []), json)
}

/** Hands the posted form to `accept`. In an outage, the visitor can send it again as it was. */
export async function receivePost(
  c: WebContext,
  accept: (c: WebContext, body: Body) => Promise<Response>,
): Promise<Response> {
  const body = await readBody(c)
  try {
    return await accept(c, body)
  } catch (error) {
    if (!(error instanceof Unavailable)) throw error
    const refusal = asRefusal(c, error)
    const form = retryForm(c.var.lang, new URL(c.req.url).pathname, body, refusal.problems[0])
    return answerPanel(c, form, () => refusalJson(c.var.lang, refusal), 503)
  }
}

export async function acceptForm(c: WebContext, body: Body): Promise<Response> {
  const { app, lang } = c.var
  const file = await fileOfSlug(c)
  const pdf = file && offeredPdf(file, lang)
  if (!file || !pdf) return answerNoDownload(c, file)
  if (!file.isGated) return answerThanks(c, file, await ungatedUrl(c, file, pdf), null)

  try {
    const submission = readSubmission(body, referralOf(referralFieldsOf(c, body)))
    const capture = await captureWithinLimits(c, file, submission)
    if (!capture) return await answerNoDownload(c, await fileOfSlug(c))
    const { lead, isNew } = capture
    if (isNew) countGatedDownload(app, file, lead)
    // A repeat sends nothing to an address other than the first, nor to one that was corrected since.
    const isSent = isNew || (lead.email === submission.email && !(await wasCorrected(app, lead)))
    const downloadUrl = await signedPdfUrl(app, capture.pdf, displayTitle(file, lang))
    return await answerThanks(c, file, downloadUrl, isSent ? lead : null)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return answerRefusedForm(c, file, body, asRefusal(c, error))
  }
}

export async function answerRefusedForm(
  c: WebContext,
  file: FounderFile,
  typed: Body,
  refusal: Refusal,
): Promise<Response> {
  const { app, lang } = c.var
  const sponsor = await activeSponsor(app.db, file, app.clock.now())
  const form = await consentForm(c, file, sponsor, typed, refusal.problems)
  return answerPanel(c, form, () => refusalJson(lang, refusal), refusalStatus(refusal))
}

function answerThanks(
  c: WebContext,
  file: FounderFile,
  downloadUrl: string,
  lead: Lead | null,
): Promise<Response> {
  // Unlike a redirect, this starts the download and still shows a page, with no script.
  if (wanted(c) === 'page') c.header('Refresh', `0; url=${downloadUrl}`)
  const sent = lead && { email: lead.email, token: correctionToken(c.var.app, lead) }
  return answerPanel(c, thanks(c.var.lang, file, { downloadUrl, sent }), () => ({ downloadUrl }), 201)
}
