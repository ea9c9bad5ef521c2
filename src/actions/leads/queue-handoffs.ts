import type { Db } from '../../db/database.ts'
import { leadToRoute } from '../../db/leads/sending.ts'
import { destinationNames } from '../../domain/leads/destinations.ts'
import { nextDigestAt, takesDigest, whyNoHandoff } from '../../domain/leads/handoff.ts'
import { givesConsent, personSequence } from '../../domain/leads/person.ts'
import { digestJob, handoffJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/** Call it just after stamping the lead as delivered or confirmed, so that its row is locked. */
export async function queueHandoffs(app: App, trx: Db, leadId: string): Promise<void> {
  const found = await leadToRoute(trx, leadId)
  if (!found || !givesConsent(found.lead)) return
  const { lead, sponsor, person } = found
  const facts = { ...found, now: app.clock.now(), requireConfirmation: app.settings.requireConfirmation }
  const jobs = destinationNames
    .filter((name) => !whyNoHandoff(lead, name, facts))
    .map((name) =>
      name === 'sponsor' && sponsor && takesDigest(sponsor)
        ? digestJob(lead, nextDigestAt(sponsor, facts.now))
        : handoffJob(lead, name, personSequence(person)),
    )
  await queueJobs(app, trx, ...jobs)
}
