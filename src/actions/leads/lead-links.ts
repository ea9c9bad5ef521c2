import { findLead } from '../../db/leads/leads.ts'
import { parseId } from '../../domain/id.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { downloadPath } from '../../domain/site/paths.ts'
import { isSameSecret, sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'

export type LinkPurpose = 'emailed' | 'withdraw'

/** Nothing is stored for a link, so it stops working when the lead is erased. */
function tokenFor(app: App, purpose: LinkPurpose, leadId: string): string {
  return `${leadId}.${sign(app.settings.secret, `lead-link-${purpose}`, leadId)}`
}

/** The token goes in the query, which logs leave out. */
export function leadLink(app: App, purpose: LinkPurpose, lead: Lead, slug: string): string {
  return `${app.settings.publicUrl}${downloadPath(lead.lang, slug)}/${purpose}?token=${tokenFor(app, purpose, lead.id)}`
}

export async function leadOfToken(app: App, purpose: LinkPurpose, token: string): Promise<Lead | null> {
  const leadId = parseId(token.split('.')[0])
  return leadId && isSameSecret(token, tokenFor(app, purpose, leadId)) ? findLead(app.db, leadId) : null
}
