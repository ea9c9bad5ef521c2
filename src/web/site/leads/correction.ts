import * as v from 'valibot'
import {
  correctedSubmission,
  correctionToken,
  leadToCorrect,
  stopMistyped,
  wasCorrected,
} from '../../../actions/leads/correct-address.ts'
import { offeredPdf } from '../../../actions/leads/download-offer.ts'
import { consentProblem, readAddress } from '../../../actions/leads/read-submission.ts'
import { emailSchema } from '../../../actions/read-fields.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { about, type Sent } from '../../../domain/shape.ts'
import type { WebContext } from '../../env.ts'
import { asRefusal } from '../../errors.ts'
import { refusalJson, refusalStatus } from '../../refusals.ts'
import { type Thanks, thanks } from './form-view.ts'
import { answerNoDownload, answerRefusedForm, fileOfSlug } from './gate.ts'
import { captureWithinLimits } from './limits.ts'
import { answerPanel, type Panel } from './panel.ts'

export const correctionBody = {
  email: emailSchema,
  token: about(v.string(), 'From the correction form in the HTML answer to the consent form.'),
}
type Correction = Sent<typeof correctionBody>

function sentPanel(c: WebContext, file: FounderFile, lead: Lead, refused?: Thanks['refused']): Panel {
  const sent = { email: lead.email, token: correctionToken(c.var.app, lead) }
  return thanks(c.var.lang, file, { downloadUrl: null, sent, refused })
}

function answerSent(c: WebContext, file: FounderFile, lead: Lead): Promise<Response> {
  return answerPanel(c, sentPanel(c, file, lead), () => ({ email: lead.email }))
}

/** Offers a new form, with the address that was typed. */
function answerTooLate(c: WebContext, file: FounderFile | null, { email }: Correction): Promise<Response> {
  if (!file || !offeredPdf(file, c.var.lang)) return answerNoDownload(c, file)
  return answerRefusedForm(
    c,
    file,
    { email },
    new Refusal([consentProblem('token', 'GONE', 'tooLate')], 'GONE'),
  )
}

export async function acceptCorrection(c: WebContext, body: Correction): Promise<Response> {
  const { app, lang } = c.var
  const file = await fileOfSlug(c)
  const mistyped = typeof body.token === 'string' ? await leadToCorrect(app, lang, body.token) : null
  if (!file || mistyped?.fileId !== file.id) return answerTooLate(c, file, body)

  try {
    const email = readAddress(body.email)
    if (email === mistyped.email && !(await wasCorrected(app, mistyped)))
      return await answerSent(c, file, mistyped)
    const capture = await captureWithinLimits(c, file, await correctedSubmission(app, mistyped, email))
    // Also when the file has just gone offline, since the address is wrong all the same.
    await stopMistyped(app, mistyped)
    if (!capture) return await answerNoDownload(c, await fileOfSlug(c))
    const isSent = capture.lead.email === email && !(await wasCorrected(app, capture.lead))
    return await (isSent ? answerSent(c, file, capture.lead) : answerTooLate(c, file, body))
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    if (!offeredPdf(file, lang)) return answerNoDownload(c, file)
    const refusal = asRefusal(c, error)
    const panel = sentPanel(c, file, mistyped, { typed: body.email, problem: refusal.problems[0] })
    return answerPanel(c, panel, () => refusalJson(lang, refusal), refusalStatus(refusal))
  }
}
