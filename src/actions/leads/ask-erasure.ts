import { leadsOfPerson } from '../../db/leads/people.ts'
import { transact } from '../../db/transact.ts'
import type { Lead } from '../../domain/leads/lead.ts'
import type { Receiver } from '../../domain/leads/ledger.ts'
import type { App } from '../app.ts'
import { addToLedger } from './ledger/record.ts'
import { tryToSyncLedger } from './ledger/sync.ts'
import { openRequest } from './open-request.ts'
import { receiversOf } from './recall-lead.ts'
import { recordWithdrawal } from './withdraw-consent.ts'

/** Withdraws the person's consents, and puts their request before the Super Admins. Asking again keeps the deadline. */
export async function askErasure(app: App, { email }: Lead): Promise<void> {
  const at = app.clock.now()
  await transact(app.db, async (trx) => {
    const asking = await openRequest(app, trx, email, at)
    await recordWithdrawal(app, trx, await leadsOfPerson(trx, email))
    if (asking.length === 0) return
    const receivers: Receiver[] = []
    for (const lead of asking) receivers.push(...(await receiversOf(trx, lead)))
    await addToLedger(trx, { kind: 'erasure-request', at, leadIds: asking.map(({ id }) => id), receivers })
  })
  await tryToSyncLedger(app)
}
