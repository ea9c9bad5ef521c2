import type { App } from '../../actions/app.ts'
import { queueHandoffs } from '../../actions/leads/queue-handoffs.ts'
import { stampLead } from '../../db/leads/leads.ts'
import { stampLeads } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { SentStamp } from '../../domain/leads/destinations.ts'
import { Unconfirmed } from '../../services/failures.ts'

function unconfirmed(cause: unknown): never {
  throw new Unconfirmed('It was sent, but the database could not record that.', { cause })
}

export async function recordSent(app: App, leadIds: string[], stamp: SentStamp): Promise<undefined> {
  await stampLeads(app.db, leadIds, stamp, app.clock.now()).catch(unconfirmed)
}

/** The mail server has taken the lead's own email, so its handoffs may follow. */
export async function recordDelivered(app: App, leadId: string): Promise<undefined> {
  await transact(app.db, async (trx) => {
    if (await stampLead(trx, leadId, 'DeliveredAt', app.clock.now())) await queueHandoffs(app, trx, leadId)
  }).catch(unconfirmed)
}
