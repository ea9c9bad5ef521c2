import { findLead } from '../../db/leads/leads.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { downloadPath } from '../../domain/site/paths.ts'
import { isSigned, sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'

/** Each is also the last part of the link's path. */
export type LinkPurpose = 'emailed' | 'withdraw' | 'confirm' | 'my-data'

const signedFor = (purpose: LinkPurpose): string => `lead-link-${purpose}`

/** Nothing is stored for a link, so it ends when the lead is erased. Logs leave out the query, which holds its token. */
export function leadLink(app: App, purpose: LinkPurpose, lead: Lead, slug: string): string {
  const token = `${lead.id}.${sign(app.settings.secret, signedFor(purpose), lead.id)}`
  return `${app.settings.publicUrl}${downloadPath(lead.lang, slug)}/${purpose}?token=${token}`
}

export async function leadOfToken(app: App, purpose: LinkPurpose, token: string): Promise<Lead | null> {
  const [id = '', signature = '', ...rest] = token.split('.')
  const isGood = rest.length === 0 && isSigned(app.settings, signedFor(purpose), id, signature)
  return isGood ? findLead(app.db, id) : null
}
