import type { Db } from '../../db/database.ts'
import { findLead } from '../../db/leads/leads.ts'
import { destinationNames } from '../../domain/leads/destinations.ts'
import { nextDigestAt, takesDigest, whyNoHandoff } from '../../domain/leads/handoff.ts'
import { givesConsent, personSequence } from '../../domain/leads/person.ts'
import { digestJob, handoffJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { handoffFacts } from './handoff-facts.ts'

/** Call it just after stamping the lead as delivered or confirmed, so that its row is locked. */
export async function queueHandoffs(app: App, trx: Db, leadId: string): Promise<void> {
  const lead = await findLead(trx, leadId)
  const facts = lead && givesConsent(lead) && (await handoffFacts(app, trx, lead))
  if (!lead || !facts) return
  const jobs = destinationNames
    .filter((name) => !whyNoHandoff(lead, name, facts))
    .map((name) =>
      name === 'sponsor' && takesDigest(facts.sponsor)
        ? digestJob(lead, nextDigestAt(facts.sponsor, facts.now))
        : handoffJob(lead, name, personSequence(facts.person)),
    )
  await queueJobs(app, trx, ...jobs)
}
