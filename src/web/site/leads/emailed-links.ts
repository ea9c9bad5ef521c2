import { Hono } from 'hono'
import { approvedTitle } from '../../../actions/leads/approved-title.ts'
import { signedPdfUrl } from '../../../actions/leads/download-offer.ts'
import { findPromisedPdf } from '../../../db/uploads/promised-versions.ts'
import { isServable } from '../../../domain/files/file.ts'
import { langs } from '../../../domain/lang.ts'
import { isPromiseKept, linkExpiry } from '../../../domain/leads/lead.ts'
import { downloadPath } from '../../../domain/site/paths.ts'
import type { WebEnv } from '../../env.ts'
import { mayNameLeads } from '../../ledger-gate.ts'
import { confirm, showConfirmation, showWithdrawal, withdraw } from './consent-steps.ts'
import { answerDeadEnd } from './dead-end.ts'
import { requestErasure, sendCopy, showOwnPage, withdrawAll } from './own-page.ts'
import { type LeadHandler, withLead } from './with-lead.ts'

const openPdf: LeadHandler = async (c, lead, file) => {
  const { app } = c.var
  if (app.clock.now() > linkExpiry(lead)) return answerDeadEnd(c, 'expired', 'GONE', file)
  const pdf = isPromiseKept(lead, file) && (await findPromisedPdf(app.db, lead))
  if (!pdf || !isServable(pdf)) return answerDeadEnd(c, 'unavailable', 'GONE', file)
  return c.redirect(await signedPdfUrl(app, pdf, await approvedTitle(app.db, file, lead.lang)))
}

/** Mail scanners open links before people do, so no GET here changes or uses up anything. */
export const emailedLinkRoutes = new Hono<WebEnv>()

for (const lang of langs) {
  const path = downloadPath(lang, ':slug')
  emailedLinkRoutes
    .get(`${path}/emailed`, mayNameLeads, withLead('emailed', openPdf))
    .get(`${path}/withdraw`, mayNameLeads, withLead('withdraw', showWithdrawal))
    .post(`${path}/withdraw`, mayNameLeads, withLead('withdraw', withdraw))
    .get(`${path}/confirm`, mayNameLeads, withLead('confirm', showConfirmation))
    .post(`${path}/confirm`, mayNameLeads, withLead('confirm', confirm))
    .get(`${path}/my-data`, mayNameLeads, withLead('my-data', showOwnPage))
    .get(`${path}/my-data/copy`, mayNameLeads, withLead('my-data', sendCopy))
    .post(`${path}/my-data/withdraw`, mayNameLeads, withLead('my-data', withdrawAll))
    .post(`${path}/my-data/erase`, mayNameLeads, withLead('my-data', requestErasure))
}
