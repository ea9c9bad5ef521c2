import type { AccountChange } from '../accounts/account-changes.ts'
import { type Admin, can, type Permission } from '../accounts/admin.ts'
import type { Instant } from '../time.ts'

/** What the Audit page is about, and the permission that shows each subject's rows. */
export const subjectPermissions = {
  sponsor: 'sponsors.manage',
  category: 'taxonomy.manage',
  topic: 'taxonomy.manage',
  leads: 'leads.export',
  account: 'accounts.manage',
  token: 'accounts.manage',
  site: 'site.manage',
} as const satisfies Record<string, Permission>
export type SubjectKind = keyof typeof subjectPermissions

export const subjectKinds = Object.keys(subjectPermissions) as [SubjectKind, ...SubjectKind[]]

export function subjectsFor(admin: Admin): SubjectKind[] {
  return subjectKinds.filter((kind) => can(admin, subjectPermissions[kind]))
}

/** The site and the leads have no id or name. */
export interface Subject {
  kind: SubjectKind
  id?: string
  name?: string
}

export type AdminEvent =
  | 'created'
  | 'deleted'
  | 'field-change'
  | 'leads-exported'
  | 'portal-link-made'
  | 'portal-link-ended'
  | 'portal-exported'
  | 'statement-exported'
  | 'link-sent'
  | 'sign-in-link-made'
  | 'sessions-ended'
  | 'token-revoked'
  | AccountChange

/** What an export held. The text of a search is left out, because it may be a person's address. */
export interface ExportDetails {
  count: number
  file?: string | null
  sponsor?: string | null
  from?: string | null
  to?: string | null
  purpose?: string | null
  consent?: string | null
  source?: string | null
  searched?: boolean
}

export interface AdminLogEntry {
  eventType: AdminEvent
  field?: string
  fromValue?: string | null
  toValue?: string | null
  details?: ExportDetails
}

export interface AdminLogRecord {
  id: number
  occurredAt: Instant
  actorId: string | null
  actorName: string | null
  /** Set if a script did it, with this token of the actor's. */
  tokenName: string | null
  eventType: AdminEvent
  field: string | null
  fromValue: string | null
  toValue: string | null
  /** A file's History has reasons, and both give the same keys. */
  reason: null
  subject: SubjectKind
  subjectId: string | null
  subjectName: string | null
  details: ExportDetails | null
}

export type AuditValues = Record<string, string | number | boolean | null>

/** One entry for each field of `after` that differs. With nothing before, one for each that is filled in. */
export function fieldChanges(before: AuditValues | null, after: AuditValues): AdminLogEntry[] {
  return Object.keys(after).flatMap((field) => {
    const [fromValue, toValue] = [before, after].map((values) => values?.[field]?.toString() ?? null)
    return fromValue === toValue ? [] : [{ eventType: 'field-change', field, fromValue, toValue }]
  })
}
