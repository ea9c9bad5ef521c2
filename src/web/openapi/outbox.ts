import * as v from 'valibot'
import { giveUpBody } from '../../actions/outbox/manage-deliveries.ts'
import { selectionBody } from '../../actions/outbox/read-selection.ts'
import type { Delivery } from '../../db/outbox/deliveries.ts'
import type { DeliveryRef } from '../../db/outbox/delivery-changes.ts'
import { about } from '../../domain/shape.ts'
import { jobKinds } from '../../i18n/outbox/job-kinds.ts'
import type { StoredMail } from '../../services/mail/folder.ts'
import type { Subject } from './operation.ts'
import {
  flag,
  id,
  idOrNull,
  integer,
  listOf,
  named,
  objectOf,
  pageQuery,
  text,
  textOrNull,
  time,
} from './schemas.ts'

export const jobKind = named('JobKind', v.picklist(jobKinds))

const job = {
  id,
  kind: jobKind,
  status: v.picklist(['waiting', 'running', 'done', 'failed', 'cancelled', 'given-up']),
  attempts: integer,
  fileId: idOrNull,
  leadId: idOrNull,
}

const delivery = named(
  'Delivery',
  objectOf<Delivery>()({
    ...job,
    createdAt: time,
    dueAt: time,
    lastError: textOrNull,
    leadEmail: textOrNull,
    sponsorId: idOrNull,
    fileTitle: textOrNull,
    waitsForDownloads: about(flag, 'A lead’s email is not sent while its file’s downloads are off.'),
    heldBy: about(
      v.nullable(v.picklist(['webhookOff', 'earlierFailed', 'earlier'])),
      'Its webhook is off, or an earlier delivery about the same file or person has failed or still waits.',
    ),
  }),
)

export const mail = objectOf<StoredMail>()({
  key: text,
  id: text,
  from: text,
  to: text,
  subject: text,
  text,
  html: text,
  headers: v.optional(v.record(text, text)),
  sentAt: time,
  attachments: v.array(v.object({ filename: text, contentType: text, sizeBytes: integer })),
})

const { status, kind, file } = selectionBody
const counted = { 200: v.object({ count: integer }) }
const refusals = { 409: '`INVALID_TRANSITION`: it is being sent, or has ended.' }
const inMailFolder = {
  role: 'super-admin',
  needsSession: true,
  path: { key: text, index: about(integer, 'From 0.') },
} as const

export const outbox: Subject = {
  name: 'Deliveries',
  description: 'The emails, webhooks and other jobs that wait or have failed, and the mail folder.',
  role: 'editorial-lead',
  operations: {
    listDeliveries: {
      route: 'GET /admin/deliveries',
      summary: 'List deliveries',
      query: { status, kind, file, ...pageQuery },
      answers: { 200: listOf(delivery, { isCrmConfigured: flag }) },
    },
    retryDelivery: {
      route: 'POST /admin/deliveries/{id}/retry',
      summary: 'Retry a delivery',
      answers: { 200: v.object({ status: v.literal('waiting') }) },
      refusals,
    },
    giveUpDelivery: {
      route: 'POST /admin/deliveries/{id}/give-up',
      summary: 'Give up a delivery',
      body: v.object(giveUpBody),
      answers: { 200: v.object({ status: v.literal('given-up') }) },
      refusals,
    },
    giveUpDeliveryForm: {
      route: 'GET /admin/deliveries/{id}/give-up',
      summary: 'Read a delivery before giving it up',
      answers: { 200: objectOf<DeliveryRef>()({ ...job, lane: text }) },
    },
    retryDeliveries: {
      route: 'POST /admin/deliveries/retry',
      summary: 'Retry several deliveries',
      details: 'Send `ids`, `fileId` or `all`. An empty body means all that wait after a failed attempt.',
      body: v.object(selectionBody),
      answers: counted,
    },
    giveUpDeliveries: {
      route: 'POST /admin/deliveries/give-up',
      summary: 'Give up several deliveries',
      details: 'Send `ids`, `fileId` or `all`.',
      body: v.object({ ...giveUpBody, ...selectionBody }),
      answers: counted,
    },
    giveUpDeliveriesForm: {
      route: 'GET /admin/deliveries/give-up',
      summary: 'Count deliveries before giving them up',
      query: selectionBody,
      answers: counted,
    },
    listMail: {
      ...inMailFolder,
      route: 'GET /admin/mail',
      summary: 'List the mail folder, newest first',
      query: pageQuery,
      answers: { 200: listOf(v.pick(mail, ['key', 'to', 'subject', 'text', 'sentAt']), {}) },
    },
    getMail: {
      ...inMailFolder,
      route: 'GET /admin/mail/{key}',
      summary: 'Read an email',
      answers: { 200: mail },
    },
    getAttachment: {
      ...inMailFolder,
      route: 'GET /admin/mail/{key}/attachments/{index}',
      summary: 'Download an attachment',
      answers: { 200: { description: 'The attachment', types: ['application/pdf', 'text/csv'] } },
    },
  },
}
