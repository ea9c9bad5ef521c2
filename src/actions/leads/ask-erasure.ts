import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { App } from '../app.ts'
import { withdrawLeads } from './withdraw-consent.ts'

/** Withdraws the person's consents, and puts their request before the Super Admins. Asking again keeps the deadline. */
export async function askErasure(app: App, lead: Lead): Promise<void> {
  const leads = await leadsOfPerson(app.db, lead.email)
  await withdrawLeads(app, leads)
  const newest = leads.at(-1)
  if (!newest || leads.some((each) => each.erasureAskedAt)) return
  await stampLead(app.db, newest.id, 'ErasureAskedAt', app.clock.now())
}
