import type { App } from '../../actions/app.ts'
import { queueHandoffs } from '../../actions/leads/queue-handoffs.ts'
import { outlastFailover } from '../../db/engine/retry.ts'
import { stampLead } from '../../db/leads/leads.ts'
import { stampLeads } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { SentStamp } from '../../domain/leads/destinations.ts'
import { Unconfirmed } from '../../services/failures.ts'

/** It keeps trying, since the message would otherwise be sent again. */
async function record(write: () => Promise<void>): Promise<undefined> {
  await outlastFailover(write).catch((cause) => {
    throw new Unconfirmed('It was sent, but the database could not record that.', { cause })
  })
}

export function recordSent(app: App, leadIds: string[], stamp: SentStamp): Promise<undefined> {
  return record(() => stampLeads(app.db, leadIds, stamp, app.clock.now()))
}

/** The mail server has taken the lead's own email, so its handoffs may follow. */
export function recordDelivered(app: App, leadId: string): Promise<undefined> {
  return record(() =>
    transact(app.db, async (trx) => {
      if (await stampLead(trx, leadId, 'DeliveredAt', app.clock.now())) await queueHandoffs(app, trx, leadId)
    }),
  )
}
