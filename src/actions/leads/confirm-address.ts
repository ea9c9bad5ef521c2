import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { App } from '../app.ts'
import { queueHandoffs } from './queue-handoffs.ts'

/** Covers every download so far. A later one needs its own confirmation, since anyone can type an address. */
export async function confirmAddress(app: App, lead: Lead): Promise<void> {
  const unconfirmed = (await leadsOfPerson(app.db, lead.email)).filter((each) => !each.confirmedAt)
  const now = app.clock.now()
  await transact(app.db, async (trx) => {
    for (const { id } of unconfirmed) {
      const isNew = await stampLead(trx, id, 'ConfirmedAt', now)
      if (isNew && app.settings.requireConfirmation) await queueHandoffs(app, trx, id)
    }
  })
}
