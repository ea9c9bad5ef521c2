import { listAdmins } from '../../db/accounts/admins.ts'
import { queueAdjustment } from '../../db/sponsors/billing.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { recordEvent } from '../../db/workflow/events.ts'
import { addNotice } from '../../db/workflow/notices.ts'
import { type FounderFile, slots, uploadIn } from '../../domain/files/file.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import { linkScanJob, tidyBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { proRata } from '../../domain/sponsors/billing.ts'
import {
  audienceOf,
  changesPublicSite,
  displacedSubmitter,
  eventsOf,
  occasionOfEvent,
} from '../../domain/workflow/consequences.ts'
import type { EventType } from '../../domain/workflow/events.ts'
import type { Change } from '../../domain/workflow/workflow.ts'
import type { Unit } from '../files/change-file.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { recordPublicChange } from '../site/public-change.ts'

async function emit(
  { app, trx, now }: Unit,
  type: EventType,
  before: FounderFile,
  after: FounderFile,
): Promise<NewJob[]> {
  const { id: fileId, fileNumber, slug, status, revision, sponsorId } = after
  const previous = type === 'founder-file.sponsor-changed' && { previousSponsorId: before.sponsorId }
  const data = { fileId, fileNumber, slug, status, revision, sponsorId, ...previous }
  const eventId = await recordEvent(trx, { type, fileId, occurredAt: now }, data)
  return app.settings.eventWebhook
    ? [{ kind: 'event-webhook', payload: { eventId }, lane: 'events', fileId }]
    : []
}

async function editorialEmails(
  { trx, actor }: Unit,
  type: EventType,
  before: FounderFile,
  after: FounderFile,
): Promise<NewJob[]> {
  const about = occasionOfEvent[type]
  if (!about) return []
  return audienceOf(about, before, actor, await listAdmins(trx)).map((recipient) => ({
    kind: 'editorial-email',
    payload: {
      about,
      fileId: after.id,
      recipientId: recipient.id,
      actorId: actor.id,
      revision: after.revision,
    },
    lane: 'staff-mail',
    fileId: after.id,
  }))
}

function archiveJobs({ id: fileId, sponsorId }: FounderFile): NewJob[] {
  if (!sponsorId) return [linkScanJob]
  return [
    linkScanJob,
    { kind: 'sponsor-archive-email', payload: { fileId, sponsorId }, lane: 'staff-mail', fileId },
  ]
}

async function adjustBilling({ trx, now }: Unit, before: FounderFile, after: FounderFile): Promise<void> {
  for (const [kind, sponsorId] of [
    ['credit', before.sponsorId],
    ['charge', after.sponsorId],
  ] as const) {
    const sponsor = await findSponsor(trx, sponsorId)
    if (sponsor) await queueAdjustment(trx, after.id, proRata(sponsor, kind, after, now), now)
  }
}

/** Records, in the change's own transaction, all that must follow from it. */
export async function recordSideEffects(unit: Unit, before: FounderFile, change: Change): Promise<void> {
  const { app, trx, actor, now } = unit
  const after = change.file
  const jobs: NewJob[] = []

  for (const type of eventsOf(before, change)) {
    jobs.push(
      ...(await emit(unit, type, before, after)),
      ...(await editorialEmails(unit, type, before, after)),
    )
    if (type === 'founder-file.archived') jobs.push(...archiveJobs(after))
    if (type === 'founder-file.sponsor-changed') await adjustBilling(unit, before, after)
  }
  if (before.slug !== after.slug && slots.some((slot) => uploadIn(after, slot))) {
    jobs.push(tidyBlobsJob(after.id))
  }
  const recipientId = displacedSubmitter(before, after, actor)
  if (recipientId) await addNotice(trx, { recipientId, fileId: after.id, actorId: actor.id, now })

  await queueJobs(app, trx, ...jobs)
  if (changesPublicSite(before, after)) await recordPublicChange(app, trx)
}
