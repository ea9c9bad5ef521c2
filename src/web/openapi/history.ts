import * as v from 'valibot'
import { type AdminLogRecord, type ExportDetails, subjectKinds } from '../../domain/audit/admin-log.ts'
import { type AuditRecord, auditEventTypes } from '../../domain/history/audit.ts'
import { about } from '../../domain/shape.ts'
import { fileChange } from './files.ts'
import { filePath, type Subject } from './operation.ts'
import {
  flag,
  id,
  idOrNull,
  integer,
  listOf,
  named,
  objectOf,
  pageQuery,
  paging,
  text,
  textOrNull,
  time,
} from './schemas.ts'

const change = {
  id: integer,
  occurredAt: time,
  field: textOrNull,
  fromValue: textOrNull,
  toValue: textOrNull,
  tokenName: about(textOrNull, 'The token that the actor’s script used.'),
}

const historyRow = named(
  'HistoryRow',
  objectOf<AuditRecord>()({
    ...change,
    eventType: v.picklist(auditEventTypes),
    revision: integer,
    actorId: id,
    actorName: text,
    action: about(textOrNull, 'Behind a change of status: an action, `create` or `edit`.'),
    fieldKey: about(textOrNull, 'As `field`, but with a learning point’s id in place of its position.'),
    reason: textOrNull,
  }),
)

const filter = v.nullish(text)
const exportDetails = objectOf<ExportDetails>()({
  count: integer,
  file: filter,
  sponsor: filter,
  from: filter,
  to: filter,
  purpose: filter,
  consent: filter,
  source: filter,
  searched: v.optional(flag),
})

const auditRow = named(
  'AuditRow',
  objectOf<AdminLogRecord>()({
    ...change,
    eventType: text,
    actorId: about(idOrNull, 'Null for a command, and for a sponsor on its private page.'),
    actorName: textOrNull,
    reason: v.null(),
    subject: v.picklist(subjectKinds),
    subjectId: idOrNull,
    subjectName: textOrNull,
    details: about(v.nullable(exportDetails), 'For an export: its count and filters.'),
  }),
)

export const history: Subject = {
  name: 'History',
  description: 'Who changed a file, with one row for each field.',
  role: 'editor',
  operations: {
    listHistory: {
      route: `GET ${filePath}/history`,
      summary: 'List a file’s changes, newest first',
      query: pageQuery,
      answers: { 200: listOf(historyRow, paging) },
    },
    undoChange: {
      ...fileChange,
      route: `POST ${filePath}/history/{id}/undo`,
      summary: 'Take back one change',
      path: { id: integer },
    },
  },
}

export const audit: Subject = {
  name: 'Audit',
  description: 'Who changed sponsors, taxonomy, accounts, tokens and the site.',
  role: 'editorial-lead',
  operations: {
    listAudit: {
      route: 'GET /admin/audit',
      summary: 'List the changes that your role may see, newest first',
      query: {
        subject: v.optional(v.picklist(subjectKinds)),
        id: about(v.optional(id), 'Of one sponsor, term, account or token.'),
        ...pageQuery,
      },
      answers: { 200: listOf(auditRow, paging) },
    },
  },
}
