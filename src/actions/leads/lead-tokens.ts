import { findLead } from '../../db/leads/leads.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { isSigned, sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'

/** Names a lead for one purpose. Nothing is stored for it, so it ends when the lead is erased. */
export function signLead(app: App, purpose: string, { id }: Lead): string {
  return `${id}.${sign(app.settings.secret, purpose, id)}`
}

export async function signedLead(app: App, purpose: string, token: string): Promise<Lead | null> {
  const [id = '', signature = '', ...rest] = token.split('.')
  return rest.length === 0 && isSigned(app.settings, purpose, id, signature) ? findLead(app.db, id) : null
}
