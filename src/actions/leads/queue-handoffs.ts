import type { Db } from '../../db/database.ts'
import { findFile } from '../../db/files/load-file.ts'
import { handoffsOf } from '../../db/outbox/lead-jobs.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { destinationNames, destinations, handoffKind } from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { givesConsent, personSequence } from '../../domain/leads/person.ts'
import { handoffJob } from '../../domain/outbox/new-jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'

/** Call it in the transaction that stamps the lead as delivered or confirmed. */
export async function queueHandoffs(app: App, trx: Db, lead: Lead, person: Lead[]): Promise<void> {
  const file = givesConsent(lead) && (await findFile(trx, lead.fileId))
  if (!file) return
  const facts = { file, sponsor: await findSponsor(trx, lead.sponsorId), now: app.clock.now() }
  const queued = (await handoffsOf(trx, lead.id)).map(({ kind }) => kind)
  const jobs = destinationNames
    .filter((name) => !queued.includes(handoffKind(name)) && !destinations[name].whyNot(lead, facts))
    .map((name) => handoffJob(lead, name, personSequence(person)))
  await queueJobs(app, trx, ...jobs)
}
