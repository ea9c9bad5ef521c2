import { setTimeout as sleep } from 'node:timers/promises'
import { recordErasure } from '../../db/leads/erasures.ts'
import { type LeadKey, leadsWithAddress, runningJobs } from '../../db/leads/lead-removal.ts'
import { findMentions, redactMentions } from '../../db/leads/mentions.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { oneTurn } from '../../db/query/in-turns.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { personSequence } from '../../domain/leads/person.ts'
import { Unavailable } from '../../services/failures.ts'
import { removeMailInvolving } from '../../services/mail/folder.ts'
import { realTime } from '../../services/real-time.ts'
import type { App } from '../app.ts'
import { closeAllMonths } from '../sponsors/close-months.ts'
import { fingerprintsOf } from './ledger/fingerprints.ts'
import { addToLedger } from './ledger/record.ts'
import { tryToSyncLedger } from './ledger/sync.ts'
import { removeLeads } from './recall-lead.ts'
import { redactor, spellingsOf } from './traces.ts'

export interface Erased {
  leads: number
  mentions: number
  notices: number
  mails: number
}

const leadsPerTurn = 50

/**
 * Removes a canonical address everywhere. The long searches run outside any transaction, so nobody waits for them.
 * A run that was cut short is finished by running it again.
 */
export async function eraseLead(app: App, actor: Admin, address: string): Promise<Erased> {
  requirePermission(actor, 'records.erase')
  await closeAllMonths(app)
  const spellings = spellingsOf(address)
  const mentions = await findMentions(app.db, redactor(address))
  await redactMentions(app.db, mentions)
  const leads = await leadsWithAddress(app.db, spellings)
  const sequence = personSequence(leads)

  let notices = 0
  // The lead that carries a request goes last, so that the request stays open until all is done.
  const carrier = (await leadsOfPerson(app.db, address)).find((lead) => lead.erasureAskedAt)
  const queue = [
    ...leads.filter(({ id }) => id === carrier?.id),
    ...leads.filter(({ id }) => id !== carrier?.id),
  ]
  do {
    const batch = queue.splice(-leadsPerTurn)
    notices += await oneTurn(app.db, async (trx) => {
      const [at, leadIds] = [app.clock.now(), batch.map(({ id }) => id)]
      const receivers = await removeLeads(app, trx, batch, sequence)
      const counts = { mentions: queue.length === 0 ? mentions.length : 0, notices: receivers.length }
      await recordErasure(trx, 'erase-lead', actor.id, at, { leadIds, ...counts })
      const person = { fingerprints: fingerprintsOf(app, spellings), realAt: realTime(), actorId: actor.id }
      await addToLedger(trx, { kind: 'erasure', at, leadIds, receivers, ...person })
      return receivers.length
    })
  } while (queue.length > 0)

  await tryToSyncLedger(app)
  await awaitSending(app, leads)
  const mails = await removeMailInvolving(app.settings.dataDir, address)
  return { leads: leads.length, mentions: mentions.length, notices, mails }
}

/** An email that was already on its way would reach the mail folder after the folder had been cleared. */
async function awaitSending(app: App, leads: LeadKey[]): Promise<void> {
  const deadline = Date.now() + 2 * app.settings.serviceTimeoutMs
  // A digest is sent by the job of another lead, and a staff email may quote a comment.
  let sending = (await runningJobs(app.db, realTime())).filter(
    ({ kind, leadId }) =>
      kind === 'sponsor-handoff' ||
      kind === 'editorial-email' ||
      kind === 'comment-email' ||
      (kind !== 'lead-notice' && leads.some(({ id }) => id === leadId)),
  )
  while (sending.length > 0) {
    if (Date.now() > deadline) {
      throw new Unavailable(
        'The leads are deleted, but a delivery is still under way. Run this again to finish.',
      )
    }
    await sleep(50)
    const running = await runningJobs(app.db, realTime())
    sending = sending.filter((job) => running.some(({ id }) => id === job.id))
  }
}
