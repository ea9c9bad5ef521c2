import type { App } from '../../actions/app.ts'
import { handoffFacts, type LeadFacts } from '../../actions/leads/handoff-facts.ts'
import { findLead } from '../../db/leads/leads.ts'
import type { DestinationName } from '../../domain/leads/destinations.ts'
import { whyNoHandoff } from '../../domain/leads/handoff.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Outcome } from '../outbox/handler.ts'

export type Outgoing = LeadFacts & { lead: Lead }

/** The lead if it may go at this moment, or else how its job ends. */
export async function outgoingLead(
  app: App,
  leadId: string,
  destination: DestinationName,
): Promise<Outgoing | { outcome: Outcome | undefined }> {
  const lead = await findLead(app.db, leadId)
  if (lead?.sentAt[destination]) return { outcome: undefined }
  const facts = lead && (await handoffFacts(app, app.db, lead))
  if (!lead || !facts) return { outcome: { cancel: 'The lead was erased.' } }
  const cancel = whyNoHandoff(lead, destination, facts)
  return cancel ? { outcome: { cancel } } : { ...facts, lead }
}
