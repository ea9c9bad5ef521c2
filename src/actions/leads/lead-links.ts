import type { Lead } from '../../domain/leads/lead.ts'
import { downloadPath } from '../../domain/site/paths.ts'
import type { App } from '../app.ts'
import { signedLead, signLead } from './lead-tokens.ts'

/** Each is also the last part of the link's path. */
export type LinkPurpose = 'emailed' | 'withdraw' | 'confirm' | 'my-data'

const signedFor = (purpose: LinkPurpose): string => `lead-link-${purpose}`

/** Logs leave out the query, which holds its token. */
export function leadLink(app: App, purpose: LinkPurpose, lead: Lead, slug: string): string {
  const token = signLead(app, signedFor(purpose), lead)
  return `${app.settings.publicUrl}${downloadPath(lead.lang, slug)}/${purpose}?token=${token}`
}

export function leadOfToken(app: App, purpose: LinkPurpose, token: string): Promise<Lead | null> {
  return signedLead(app, signedFor(purpose), token)
}
