import { destinationNames, destinations, handoffKind } from '../../domain/leads/destinations.ts'
import { day } from '../../domain/time.ts'
import type { Settings } from '../../services/settings.ts'
import type { JobArea, JobHandlers } from '../outbox/handler.ts'
import { sendLeadEmail } from './email.ts'
import { handOffTo, sendNotice } from './handoffs.ts'
import { makeAddressesPlain } from './plain-addresses.ts'
import { tallyNewLeads } from './tallies.ts'

export function leadJobs(settings: Settings): JobArea {
  const handlers: JobHandlers = { 'lead-email': sendLeadEmail, 'lead-notice': sendNotice }
  for (const name of destinationNames) {
    const { webhook } = destinations[name]
    // With no handler, handoffs wait at no cost until their webhook is set.
    if (!webhook || settings[webhook.setting]) handlers[handoffKind(name)] = handOffTo(name)
  }
  return {
    handlers,
    recurring: [{ name: 'plain-addresses', everyMs: day, run: makeAddressesPlain }, tallyNewLeads],
  }
}
