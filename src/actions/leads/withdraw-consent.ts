import { stampLead } from '../../db/leads/leads.ts'
import { transact } from '../../db/transact.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { App } from '../app.ts'
import { recallLead } from './recall-lead.ts'

/** Adds the withdrawal beside the recorded consents. A second one changes nothing. */
export async function withdrawConsent(app: App, lead: Lead): Promise<Lead> {
  if (lead.withdrawnAt || !(lead.consentMarketing || lead.consentPartners)) return lead
  const now = app.clock.now()
  await transact(app.db, async (trx) => {
    if (await stampLead(trx, lead.id, 'WithdrawnAt', now)) await recallLead(app, trx, lead.id, 'withdrawal')
  })
  return { ...lead, withdrawnAt: now }
}
