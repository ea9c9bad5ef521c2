import { listAdmins } from '../../db/accounts/admins.ts'
import { queueAdjustment } from '../../db/sponsors/billing.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { recordEvent } from '../../db/workflow/events.ts'
import { addNotice } from '../../db/workflow/notices.ts'
import { type FounderFile, slots, uploadIn } from '../../domain/files/file.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import { tidyBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { proRata } from '../../domain/sponsors/billing.ts'
import { type EventType, type StaffEmail, submitterToNotify } from '../../domain/workflow/consequences.ts'
import { changesPublicSite } from '../../domain/workflow/states.ts'
import type { ChangeContext, Decided } from '../files/change-file.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { recordPublicChange } from '../site/public-change.ts'

/** Records, in the change's own transaction, all that must follow from it. */
export async function recordConsequences(
  context: ChangeContext,
  before: FounderFile,
  change: Decided,
): Promise<void> {
  const { app, trx, actor, now } = context
  const after = change.file
  const jobs: NewJob[] = []

  if (before.sponsorId !== after.sponsorId) {
    const details = { previousSponsorId: before.sponsorId }
    jobs.push(...(await emit(context, 'founder-file.sponsor-changed', after, details)))
    await adjustBilling(context, before, after)
  }
  for (const { event, email, jobs: jobsFor } of change.consequences ?? []) {
    if (event) jobs.push(...(await emit(context, event, after)))
    if (email) jobs.push(...(await emailJobs(context, email, before, change)))
    if (jobsFor) jobs.push(...jobsFor(after))
  }
  if (before.slug !== after.slug && slots.some((slot) => uploadIn(after, slot)))
    jobs.push(tidyBlobsJob(after.id))

  const recipientId = submitterToNotify(before, after, actor)
  if (recipientId) await addNotice(trx, { recipientId, fileId: after.id, actorId: actor.id, now })
  if (changesPublicSite(before, after)) await recordPublicChange(app, trx, jobs)
  else await queueJobs(app, trx, ...jobs)
}

/** Stores the event, and gives the job that posts it if there is a webhook for events. */
async function emit(
  { app, trx, now }: ChangeContext,
  type: EventType,
  { id: fileId, fileNumber, slug, status, revision, sponsorId }: FounderFile,
  details: object = {},
): Promise<NewJob[]> {
  const data = { fileId, fileNumber, slug, status, revision, sponsorId, ...details }
  const eventId = await recordEvent(trx, { type, fileId, occurredAt: now }, data)
  return app.settings.eventWebhook
    ? [{ kind: 'event-webhook', payload: { eventId }, lane: 'events', sequence: `file:${fileId}`, fileId }]
    : []
}

async function emailJobs(
  { trx, actor }: ChangeContext,
  { about, to }: StaffEmail,
  before: FounderFile,
  { file: { id: fileId, revision }, staff }: Decided,
): Promise<NewJob[]> {
  const active = (staff ?? (await listAdmins(trx))).filter((admin) => admin.isActive)
  return to(active, { file: before, actor }).map((recipient) => ({
    kind: 'editorial-email',
    payload: { about, fileId, recipientId: recipient.id, actorId: actor.id, revision },
    lane: 'staff-mail',
    fileId,
  }))
}

async function adjustBilling(
  { trx, now }: ChangeContext,
  before: FounderFile,
  after: FounderFile,
): Promise<void> {
  for (const [kind, sponsorId] of [
    ['credit', before.sponsorId],
    ['charge', after.sponsorId],
  ] as const) {
    const sponsor = await findSponsor(trx, sponsorId)
    if (sponsor) await queueAdjustment(trx, after.id, proRata(sponsor, kind, after, now), now)
  }
}
