import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { appendAudit } from '../../db/history/audit.ts'
import { stampLead } from '../../db/leads/leads.ts'
import {
  type DeliveryRef,
  findDelivery,
  markBackedOffForRetry,
  markForRetry,
  markGivenUp,
} from '../../db/outbox/delivery-changes.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { textRules } from '../../domain/files/field-rules.ts'
import { parseId } from '../../domain/id.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { orNotFound, Refusal, refuseIfAny } from '../../domain/refusal.ts'
import { deliveriesWording } from '../../i18n/outbox/deliveries.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'

export async function deliveryOf(db: Db, ref: string): Promise<DeliveryRef> {
  return orNotFound(await findDelivery(db, orNotFound(parseId(ref))))
}

function notIdle(): Refusal {
  return new Refusal([wordedProblem(null, 'INVALID_TRANSITION', deliveriesWording, (t) => t.notIdle)])
}

export async function retryDelivery(app: App, actor: Admin, ref: string): Promise<void> {
  requirePermission(actor, 'deliveries.manage')
  const { id } = await deliveryOf(app.db, ref)
  if (!(await markForRetry(app.db, id, app.clock.now()))) throw notIdle()
  app.signals.emit('jobs-queued')
}

/** For when an outage is over. Answers how many were brought forward. */
export async function retryBackedOff(app: App, actor: Admin): Promise<number> {
  requirePermission(actor, 'deliveries.manage')
  const count = await markBackedOffForRetry(app.db, app.clock.now())
  app.signals.emit('jobs-queued')
  return count
}

function readReason(body: Body): string {
  const input = readInput()
  const reason = input.checkedText('reason', body.reason, { ...textRules.reason, required: true })
  refuseIfAny(input.problems)
  // The audit log is never erased, so it must not come to hold a lead's address.
  return (reason ?? '').replace(/\S+@\S+/g, '…@…').slice(0, textRules.reason.max)
}

/** Giving up a lead's own email lets its file be archived. `DeliveredAt` stays null. */
export async function giveUpDelivery(app: App, actor: Admin, ref: string, body: Body): Promise<void> {
  requirePermission(actor, 'deliveries.manage')
  const { id, kind, fileId, leadId } = await deliveryOf(app.db, ref)
  const reason = readReason(body)
  await transact(app.db, async (trx) => {
    const now = app.clock.now()
    const file = fileId && (await lockFile(trx, fileId))
    if (!(await markGivenUp(trx, id, now))) throw notIdle()
    if (leadId && kind === 'lead-email') await stampLead(trx, leadId, 'GivenUpAt', now)
    if (!file) return
    await appendAudit(trx, { file, actorId: actor.id, now }, [
      { eventType: 'delivery-given-up', field: kind, toValue: leadId, reason },
    ])
  })
  app.log.info({ jobId: id, kind, actorId: actor.id, reason }, 'A delivery was given up')
}
