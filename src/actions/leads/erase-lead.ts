import { setTimeout as sleep } from 'node:timers/promises'
import { recordErasure } from '../../db/leads/erasures.ts'
import { deleteLeads, type LeadKey, leadsBeingSent, leadsWithAddress } from '../../db/leads/lead-removal.ts'
import { findMentions, redactMentions } from '../../db/leads/mentions.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { Unavailable } from '../../services/failures.ts'
import { removeMailInvolving } from '../../services/mail/folder.ts'
import { realTime } from '../../services/real-time.ts'
import type { App } from '../app.ts'
import { recallLead } from './recall-lead.ts'
import { redactor, spellingsOf } from './traces.ts'

export interface Erased {
  leads: number
  mentions: number
  notices: number
  mails: number
}

/** Removes a canonical address everywhere. A run that was cut short is finished by running it again. */
export async function eraseLead(app: App, actor: Admin, address: string): Promise<Erased> {
  requirePermission(actor, 'records.erase')
  const now = app.clock.now()
  const { leads, ...counts } = await transact(app.db, async (trx) => {
    const leads = await leadsWithAddress(trx, spellingsOf(address))
    let notices = 0
    for (const lead of leads) {
      notices += await recallLead(app, trx, lead.id, 'erasure')
      await deleteLeads(trx, [lead])
    }
    const mentions = await findMentions(trx, redactor(address))
    await redactMentions(trx, mentions)

    const counts = { mentions: mentions.length, notices }
    await recordErasure(trx, 'erase-lead', actor.id, now, { leadIds: leads.map(({ id }) => id), ...counts })
    return { leads, ...counts }
  })
  await awaitSending(app, leads)
  return { ...counts, leads: leads.length, mails: await removeMailInvolving(app.settings.dataDir, address) }
}

/** An email that was already on its way would reach the mail folder after the folder had been cleared. */
async function awaitSending(app: App, leads: LeadKey[]): Promise<void> {
  const deadline = Date.now() + 2 * app.settings.serviceTimeoutMs
  for (;;) {
    const sending = await leadsBeingSent(app.db, realTime())
    if (!leads.some((lead) => sending.includes(lead.id))) return
    if (Date.now() > deadline) {
      throw new Unavailable(
        'The leads are deleted, but a delivery is still under way. Run this again to finish.',
      )
    }
    await sleep(50)
  }
}
