import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { appendAudit } from '../../db/history/audit.ts'
import type { DeliveryQuery } from '../../db/outbox/deliveries.ts'
import {
  approvedRevisions,
  type DeliveryRef,
  findDelivery,
  idleDeliveries,
  markForRetry,
  markGivenUp,
} from '../../db/outbox/delivery-changes.ts'
import { inBatches } from '../../db/outbox/in-batches.ts'
import { offLanes } from '../../db/outbox/off-lanes.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { textRules } from '../../domain/files/field-rules.ts'
import { parseId } from '../../domain/id.ts'
import { type Body, type Input, readInput } from '../../domain/input.ts'
import { orNotFound, Refusal, refuseIfAny } from '../../domain/refusal.ts'
import { fieldReader, type Sent, text } from '../../domain/shape.ts'
import { cancellationOf } from '../../domain/workflow/later-approval.ts'
import { deliveriesWording } from '../../i18n/outbox/deliveries.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import type { App } from '../app.ts'
import { storeChange } from '../files/change-file.ts'
import { freeHeldJobs, turnWebhookOn } from './holds.ts'
import { readSelection } from './read-selection.ts'

export async function deliveryOf(db: Db, ref: string): Promise<DeliveryRef> {
  return orNotFound(await findDelivery(db, orNotFound(parseId(ref))))
}

function notIdle(): Refusal {
  return new Refusal([wordedProblem(null, 'INVALID_TRANSITION', deliveriesWording, (t) => t.notIdle)])
}

/** A retry also turns on a webhook that a 410 turned off. */
async function retry(app: App, jobs: DeliveryRef[]): Promise<number> {
  const count = await markForRetry(app.db, jobs, app.clock.now())
  if (count === 0) return 0
  for (const lane of (await offLanes(app.db)).keys()) {
    if (jobs.some((job) => job.lane === lane)) await turnWebhookOn(app, lane)
  }
  await freeHeldJobs(app)
  app.signals.emit('jobs-queued')
  return count
}

export async function retryDelivery(app: App, actor: Admin, ref: string): Promise<void> {
  requirePermission(actor, 'deliveries.manage')
  if ((await retry(app, [await deliveryOf(app.db, ref)])) === 0) throw notIdle()
}

/** For when an outage is over. What was refused for good stays as it is. Answers how many were brought forward. */
export async function retryBackedOff(app: App, actor: Admin): Promise<number> {
  requirePermission(actor, 'deliveries.manage')
  const waiting = await idleDeliveries(app.db, { status: 'waiting', fileId: null })
  const backedOff = waiting.filter((job) => job.attempts > 0)
  const count = await markForRetry(app.db, backedOff, app.clock.now())
  app.signals.emit('jobs-queued')
  return count
}

export function selectionOf(body: Body): DeliveryQuery {
  const input = readInput()
  const selection = readSelection(input, body)
  refuseIfAny(input.problems)
  return selection
}

/** Leaves out what has met no fault, or a digest that is planned for tomorrow would go today. */
export async function retryMany(app: App, actor: Admin, body: Body): Promise<number> {
  requirePermission(actor, 'deliveries.manage')
  const jobs = await idleDeliveries(app.db, selectionOf(body))
  const off = await offLanes(app.db)
  return retry(
    app,
    jobs.filter((job) => job.attempts > 0 || off.has(job.lane)),
  )
}

export const giveUpBody = { reason: text({ ...textRules.reason, required: true }) }

function readReason(input: Input, body: Sent<typeof giveUpBody>): string {
  const reason = fieldReader(input, giveUpBody, body)('reason')
  refuseIfAny(input.problems)
  // The audit log is never erased, so it must not come to hold a lead's address.
  return (reason ?? '').replace(/\S+@\S+/g, '…@…').slice(0, textRules.reason.max)
}

/** Giving up a lead's own email lets its file be archived. `DeliveredAt` stays null. */
async function giveUp(app: App, actor: Admin, jobs: DeliveryRef[], reason: string): Promise<number> {
  async function giveUpBatch(fileId: string | null, batch: DeliveryRef[]): Promise<number> {
    const givenUp = await transact(app.db, async (trx) => {
      const now = app.clock.now()
      const file = fileId && (await lockFile(trx, fileId))
      const changed = await markGivenUp(trx, batch, now)
      const entries = changed.map(
        ({ kind, leadId }) =>
          ({ eventType: 'delivery-given-up', field: kind, toValue: leadId, reason }) as const,
      )
      if (file && entries.length > 0) await appendAudit(trx, { file, actor, now }, entries)
      // Nothing is left to publish the file, so it must not go on showing a time.
      if (file && (await approvedRevisions(trx, changed)).includes(file.revision))
        await storeChange({ app, trx, actor, now }, file, { file, audit: cancellationOf(file) })
      return changed
    })
    for (const { id, kind } of givenUp)
      app.log.info({ jobId: id, kind, actorId: actor.id, reason }, 'A delivery was given up')
    return givenUp.length
  }

  let count = 0
  for (const fileId of new Set(jobs.map((job) => job.fileId))) {
    const ofFile = jobs.filter((job) => job.fileId === fileId)
    count += await inBatches(ofFile, (batch) => giveUpBatch(fileId, batch))
  }
  await freeHeldJobs(app)
  app.signals.emit('jobs-queued')
  return count
}

export async function giveUpDelivery(app: App, actor: Admin, ref: string, body: Body): Promise<void> {
  requirePermission(actor, 'deliveries.manage')
  const job = await deliveryOf(app.db, ref)
  if ((await giveUp(app, actor, [job], readReason(readInput(), body))) === 0) throw notIdle()
}

/** Answers how many were given up. One that is being sent, or has ended, is passed over. */
export async function giveUpMany(app: App, actor: Admin, body: Body): Promise<number> {
  requirePermission(actor, 'deliveries.manage')
  const input = readInput()
  const selection = readSelection(input, body)
  const reason = readReason(input, body)
  return giveUp(app, actor, await idleDeliveries(app.db, selection), reason)
}
