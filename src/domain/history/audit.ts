import type { Instant } from '../time.ts'

export const auditEventTypes = [
  'status-transition',
  'field-change',
  'review-picked-up',
  'restored',
  'banner-dismissed',
  'translation-confirmed',
  'leads-exported',
  'delivery-given-up',
  'approval-scheduled',
  'approval-cancelled',
  'approval-failed',
] as const
export type AuditEventType = (typeof auditEventTypes)[number]

export interface AuditEntry {
  eventType: AuditEventType
  /** The workflow step behind a status row: an action's name, `create`, or `edit` for an automatic one. */
  action?: string | null
  /** The field's path as users see it, such as `learningPoints.0.fr`. */
  field?: string | null
  /** The same field by a name that survives reordering, such as `learningPoints.{id}.fr`. */
  fieldKey?: string | null
  fromValue?: string | null
  toValue?: string | null
  reason?: string | null
}

export interface AuditRecord extends Required<AuditEntry> {
  id: number
  /** The file's revision once the change was made. */
  revision: number
  occurredAt: Instant
  actorId: string
  actorName: string
  /** Set if a script did it, with this token of the actor's. */
  tokenName: string | null
}
