import { Hono } from 'hono'
import { approvedTitle } from '../../../actions/leads/approved-title.ts'
import { signedPdfUrl } from '../../../actions/leads/download-offer.ts'
import { type LinkPurpose, leadOfToken } from '../../../actions/leads/lead-links.ts'
import { withdrawConsent } from '../../../actions/leads/withdraw-consent.ts'
import { findFile } from '../../../db/files/load-file.ts'
import { findSponsor } from '../../../db/sponsors/sponsors.ts'
import { findPromisedPdf } from '../../../db/uploads/promised-versions.ts'
import { type FounderFile, isServable } from '../../../domain/files/file.ts'
import { langs } from '../../../domain/lang.ts'
import { isPromiseKept, type Lead, linkExpiry } from '../../../domain/leads/lead.ts'
import { withoutGluedMarks } from '../../../domain/site/pasted-address.ts'
import { downloadPath } from '../../../domain/site/paths.ts'
import { sponsorName } from '../../../domain/sponsors/sponsor.ts'
import { emailedLinkWording } from '../../../i18n/leads/emailed-links.ts'
import { renderView } from '../../../services/views.ts'
import type { WebContext, WebEnv } from '../../env.ts'
import { answerDeadEnd, backLink } from './dead-end.ts'
import { answerPanel } from './panel.ts'

// Mail scanners open links before people do, so no GET here changes or uses up anything.

async function withLead(
  c: WebContext,
  purpose: LinkPurpose,
  answer: (lead: Lead, file: FounderFile) => Promise<Response>,
): Promise<Response> {
  const { app } = c.var
  c.header('Referrer-Policy', 'strict-origin')
  const lead = await leadOfToken(app, purpose, withoutGluedMarks(c.req.query('token') ?? ''))
  const file = lead && (await findFile(app.db, lead.fileId))
  return lead && file ? answer(lead, file) : answerDeadEnd(c, 'unknown', 'NOT_FOUND', null)
}

export function openEmailedLink(c: WebContext): Promise<Response> {
  const { app } = c.var
  return withLead(c, 'emailed', async (lead, file) => {
    if (app.clock.now() > linkExpiry(lead)) return answerDeadEnd(c, 'expired', 'GONE', file)
    const pdf = isPromiseKept(lead, file) && (await findPromisedPdf(app.db, lead))
    if (!pdf || !isServable(pdf)) return answerDeadEnd(c, 'unavailable', 'GONE', file)
    return c.redirect(await signedPdfUrl(app, pdf, await approvedTitle(app.db, file, lead.lang)))
  })
}

export function showWithdrawal(c: WebContext): Promise<Response> {
  return withLead(c, 'withdraw', (lead, file) => answerWithdrawal(c, lead, file))
}

/** The token is the only proof that it asks for, so a mail client's one-click unsubscribe works too. */
export function withdraw(c: WebContext): Promise<Response> {
  return withLead(c, 'withdraw', async (lead) => {
    await withdrawConsent(c.var.app, lead)
    return showWithdrawal(c)
  })
}

async function answerWithdrawal(c: WebContext, lead: Lead, file: FounderFile): Promise<Response> {
  const { app, lang } = c.var
  const t = emailedLinkWording[lang]
  const { consentMarketing, consentPartners, withdrawnAt } = lead
  const sponsor = await findSponsor(app.db, lead.sponsorId)
  const consents = [
    consentMarketing && t.marketing,
    consentPartners && t.partners(sponsor ? sponsorName(sponsor, lang) : t.anySponsor),
  ].filter((consent) => consent !== false)
  const state = withdrawnAt ? 'withdrawn' : consents.length > 0 ? 'ask' : 'nothingGiven'
  const { pathname, search } = new URL(c.req.url)
  const withdrawal = state === 'ask' && { consents, action: pathname + search, label: t.withdraw }
  const panel = {
    heading: t[state].heading,
    about: await approvedTitle(app.db, file, lang),
    html: renderView('site/leads/message', { state, text: t[state].text, withdrawal }),
    back: backLink(lang, file),
  }
  return answerPanel(c, panel, () => ({ consentMarketing, consentPartners, withdrawnAt }))
}

export const emailedLinkRoutes = new Hono<WebEnv>()
for (const lang of langs) {
  const path = downloadPath(lang, ':slug')
  emailedLinkRoutes
    .get(`${path}/emailed`, openEmailedLink)
    .get(`${path}/withdraw`, showWithdrawal)
    .post(`${path}/withdraw`, withdraw)
}
