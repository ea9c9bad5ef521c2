import type { App } from '../../actions/app.ts'
import { queueHandoffs } from '../../actions/leads/queue-handoffs.ts'
import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { SentStamp } from '../../domain/leads/destinations.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import { Unconfirmed } from '../../services/failures.ts'

function unconfirmed(cause: unknown): never {
  throw new Unconfirmed('It was sent, but the database could not record that.', { cause })
}

export async function recordSent(app: App, leadId: string, stamp: SentStamp): Promise<undefined> {
  await stampLead(app.db, leadId, stamp, app.clock.now()).catch(unconfirmed)
}

/** The mail server has taken the lead's own email, so its handoffs may follow. */
export async function recordDelivered(app: App, { id, email }: Lead): Promise<undefined> {
  await transact(app.db, async (trx) => {
    if (!(await stampLead(trx, id, 'DeliveredAt', app.clock.now()))) return
    const person = await leadsOfPerson(trx, email)
    const lead = person.find((each) => each.id === id)
    if (lead) await queueHandoffs(app, trx, lead, person)
  }).catch(unconfirmed)
}
