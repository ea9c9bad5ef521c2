import { activeSponsor, offeredPdf, signedPdfUrl } from '../../../actions/leads/download-offer.ts'
import { readSubmission } from '../../../actions/leads/read-submission.ts'
import { findConsistentFile } from '../../../db/files/load-file.ts'
import { displayTitle, type FounderFile } from '../../../domain/files/file.ts'
import type { Body } from '../../../domain/input.ts'
import { leadRoles } from '../../../domain/leads/lead.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { Unavailable } from '../../../services/failures.ts'
import { readBody } from '../../body.ts'
import type { WebContext } from '../../env.ts'
import { asRefusal } from '../../errors.ts'
import { refusalJson, refusalStatus } from '../../refusals.ts'
import { wanted } from '../../respond.ts'
import { answerNotPublic } from '../errors.ts'
import { answerDeadEnd } from './dead-end.ts'
import { consentForm, retryForm, thanks } from './form-view.ts'
import { captureWithinLimits } from './limits.ts'
import { answerPanel } from './panel.ts'

async function fileOfSlug(c: WebContext): Promise<FounderFile | null> {
  const slug = c.req.param('slug') ?? ''
  const file = await findConsistentFile(c.var.app.db, slug)
  return file?.slug === slug ? file : null
}

function answerNoDownload(c: WebContext, file: FounderFile | null): Promise<Response> {
  return file?.status === 'published'
    ? answerDeadEnd(c, 'unavailable', 'NOT_FOUND', file)
    : answerNotPublic(c, file)
}

export async function showGate(c: WebContext): Promise<Response> {
  const { app, lang } = c.var
  const file = await fileOfSlug(c)
  const pdf = file && offeredPdf(file, lang)
  if (!file || !pdf) return answerNoDownload(c, file)
  if (!file.isGated) return c.redirect(await signedPdfUrl(app, pdf, displayTitle(file, lang)))
  const sponsor = await activeSponsor(app.db, file, app.clock.now())
  const json = (): object => ({ isGated: true, sponsorId: sponsor?.id ?? null, roles: leadRoles })
  return answerPanel(c, consentForm(lang, file, sponsor, {}, []), json)
}

export async function submitGate(c: WebContext): Promise<Response> {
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

async function accept(c: WebContext, body: Body): Promise<Response> {
  const { app, lang } = c.var
  const file = await fileOfSlug(c)
  const pdf = file && offeredPdf(file, lang)
  if (!file || !pdf) return answerNoDownload(c, file)
  const title = displayTitle(file, lang)
  if (!file.isGated) return answerThanks(c, file, await signedPdfUrl(app, pdf, title), null)

  try {
    const submission = readSubmission(body)
    const capture = await captureWithinLimits(c, file.id, submission)
    if (!capture) return await answerNoDownload(c, await fileOfSlug(c))
    // A repeat sends nothing to an address other than the first.
    const email = capture.lead.email === submission.email ? submission.email : null
    return await answerThanks(c, file, await signedPdfUrl(app, capture.pdf, title), email)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const refusal = asRefusal(c, error)
    const sponsor = await activeSponsor(app.db, file, app.clock.now())
    const form = consentForm(lang, file, sponsor, body, refusal.problems)
    return answerPanel(c, form, () => refusalJson(lang, refusal), refusalStatus(refusal))
  }
}

function answerThanks(
  c: WebContext,
  file: FounderFile,
  downloadUrl: string,
  email: string | null,
): Promise<Response> {
  // Unlike a redirect, this starts the download and still shows a page, with no script.
  if (wanted(c) === 'page') c.header('Refresh', `0; url=${downloadUrl}`)
  return answerPanel(c, thanks(c.var.lang, file, downloadUrl, email), () => ({ downloadUrl }), 201)
}
