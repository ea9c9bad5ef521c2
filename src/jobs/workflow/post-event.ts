import { findEventMessage } from '../../db/workflow/events.ts'
import { postToOperator } from '../../services/webhooks/post.ts'
import type { JobHandler } from '../outbox/handler.ts'

export const postEvent: JobHandler<'event-webhook'> = async (app, { eventId }, job) => {
  const target = app.settings.eventWebhook
  if (!target) return { cancel: 'The event webhook is no longer configured.' }
  const event = await findEventMessage(app.db, eventId)
  if (!event) return { cancel: 'The file was deleted.' }
  await postToOperator(app.settings, target, { id: job.id, ...event })
}
