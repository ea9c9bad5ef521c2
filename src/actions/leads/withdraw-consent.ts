import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { givesConsent } from '../../domain/leads/person.ts'
import type { App } from '../app.ts'
import { recallLead } from './recall-lead.ts'

/** Adds the withdrawal beside the recorded consents. A second one changes nothing. */
export async function withdrawLeads(app: App, leads: Lead[]): Promise<void> {
  const standing = leads.filter((lead) => givesConsent(lead) && !lead.withdrawnAt)
  if (standing.length === 0) return
  const now = app.clock.now()
  await transact(app.db, async (trx) => {
    for (const { id } of standing)
      if (await stampLead(trx, id, 'WithdrawnAt', now)) await recallLead(app, trx, id, 'withdrawal')
  })
}

/** Covers every download so far by this lead's address. */
export async function withdrawConsent(app: App, lead: Lead): Promise<void> {
  await withdrawLeads(app, await leadsOfPerson(app.db, lead.email))
}
