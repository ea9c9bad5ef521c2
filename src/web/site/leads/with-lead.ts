import { type LinkPurpose, leadOfToken } from '../../../actions/leads/lead-links.ts'
import { findFile } from '../../../db/files/load-file.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import { withoutGluedMarks } from '../../../domain/site/pasted-address.ts'
import type { WebContext } from '../../env.ts'
import { answerDeadEnd } from './dead-end.ts'

export type LeadHandler = (c: WebContext, lead: Lead, file: FounderFile) => Promise<Response>

/** A wrong token and an erased lead get the same answer, so that nobody learns whether an address is known. */
export function withLead(purpose: LinkPurpose, answer: LeadHandler): (c: WebContext) => Promise<Response> {
  return async (c) => {
    const { app } = c.var
    c.header('Referrer-Policy', 'strict-origin')
    const lead = await leadOfToken(app, purpose, withoutGluedMarks(c.req.query('token') ?? ''))
    const file = lead && (await findFile(app.db, lead.fileId))
    return lead && file ? answer(c, lead, file) : answerDeadEnd(c, 'unknown', 'NOT_FOUND', null)
  }
}
