import * as v from 'valibot'
import { about, type Shape } from '../../domain/shape.ts'
import { leadRole } from './leads.ts'
import { id, idOrNull, integer, status, text, time } from './schemas.ts'

export const signatureHeaders = {
  'webhook-id': about(text, 'The same on every attempt, so that a repeat can be told.'),
  'webhook-timestamp': about(v.pipe(text, v.digits()), 'When this attempt was sent, in seconds since 1970.'),
  'webhook-signature': about(
    v.pipe(text, v.startsWith('v1,')),
    'As in Standard Webhooks: `v1,` and the base64 HMAC-SHA256 of `{webhook-id}.{webhook-timestamp}.{body}`, keyed with the base64-decoded secret after `whsec_`.',
  ),
}

export const webhookAnswers = {
  '2XX': { description: 'Delivered.' },
  410: { description: 'Turns the webhook off, until an admin retries a delivery to it.' },
  default: { description: 'It is tried again later, with regard to `Retry-After`. No redirect is followed.' },
}

interface Webhook {
  summary: string
  description: string
  message: v.GenericSchema
}

function webhook(type: string, summary: string, description: string, data: Shape): [string, Webhook] {
  const message = v.object({ type: v.literal(type), timestamp: time, data: v.object(data) })
  return [type, { summary, description, message }]
}

function event(name: string, summary: string, more: Shape = {}): [string, Webhook] {
  const data = {
    fileId: id,
    fileNumber: integer,
    slug: text,
    status,
    revision: integer,
    sponsorId: idOrNull,
    ...more,
  }
  return webhook(
    `founder-file.${name}`,
    summary,
    'Stored with the change that caused it, and sent to `EVENT_WEBHOOK_URL`.',
    data,
  )
}

const toReceivers =
  'Sent to `CRM_WEBHOOK_URL` with the marketing consent, and to the sponsor’s `webhookUrl` with the partners consent.'
const toHolders = 'Sent to each receiver that has the lead, or may have it.'

export const webhooks = Object.fromEntries([
  event('submitted-for-review', 'A file was submitted for review'),
  event('published', 'A file was published'),
  event('rejected', 'A file was rejected'),
  event('revised', 'A live file was taken offline with Revise'),
  event('content-updated', 'An edit took a live file offline'),
  event('sponsor-changed', 'A file’s sponsor was changed', { previousSponsorId: idOrNull }),
  event('archived', 'A file was archived'),
  event('restored', 'A file was restored'),
  webhook('lead.created', 'A lead is handed over', toReceivers, {
    id,
    email: text,
    role: leadRole,
    country: text,
    file: v.object({ id, fileNumber: integer, slug: text, title: text }),
  }),
  webhook('lead.withdrawn', 'A lead has withdrawn consent', toHolders, { id }),
  webhook('lead.erased', 'A lead was erased', toHolders, { id }),
])
