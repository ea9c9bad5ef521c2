import type { App } from '../../actions/app.ts'
import { findEventMessage } from '../../db/workflow/events.ts'
import type { Job, JobPayloads } from '../../domain/outbox/jobs.ts'
import { postToOwn } from '../leads/receivers.ts'
import type { Outcome } from '../outbox/handler.ts'

export async function postEvent(
  app: App,
  { eventId }: JobPayloads['event-webhook'],
  job: Job,
): Promise<Outcome | undefined> {
  const target = app.settings.eventWebhook
  if (!target) return { cancel: 'The event webhook is no longer configured.' }
  const event = await findEventMessage(app.db, eventId)
  if (!event) return { cancel: 'The file was deleted.' }
  await postToOwn(app.settings, target, { id: job.id, ...event })
}
