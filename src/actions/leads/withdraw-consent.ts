import type { Db } from '../../db/database.ts'
import { stampLead } from '../../db/leads/leads.ts'
import { leadsOfPerson } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Receiver } from '../../domain/leads/ledger.ts'
import { givesConsent } from '../../domain/leads/person.ts'
import type { App } from '../app.ts'
import { addToLedger } from './ledger/record.ts'
import { tryToSyncLedger } from './ledger/sync.ts'
import { recallLead } from './recall-lead.ts'

const isStanding = (lead: Lead): boolean => givesConsent(lead) && !lead.withdrawnAt

/** The part of a withdrawal that belongs in its transaction. */
export async function recordWithdrawal(app: App, trx: Db, leads: Lead[]): Promise<void> {
  const at = app.clock.now()
  const [leadIds, receivers]: [string[], Receiver[]] = [[], []]
  for (const { id } of leads.filter(isStanding)) {
    if (!(await stampLead(trx, id, 'WithdrawnAt', at))) continue
    leadIds.push(id)
    receivers.push(...(await recallLead(app, trx, id, 'withdrawal')))
  }
  if (leadIds.length > 0) await addToLedger(trx, { kind: 'withdrawal', at, leadIds, receivers })
}

/** Adds the withdrawal beside the recorded consents. A second one changes nothing. */
export async function withdrawLeads(app: App, leads: Lead[]): Promise<void> {
  if (!leads.some(isStanding)) return
  await transact(app.db, (trx) => recordWithdrawal(app, trx, leads))
  await tryToSyncLedger(app)
}

/** Covers every download so far by this lead's address. */
export async function withdrawConsent(app: App, lead: Lead): Promise<void> {
  await withdrawLeads(app, await leadsOfPerson(app.db, lead.email))
}
