import type { Permission } from '../accounts/admin.ts'

/** What the Audit page is about, and the permission that shows each subject's rows. */
export const subjectPermissions = {
  sponsor: 'sponsors.manage',
  category: 'taxonomy.manage',
  topic: 'taxonomy.manage',
  leads: 'leads.export',
  account: 'accounts.manage',
  site: 'site.manage',
} as const satisfies Record<string, Permission>
export type SubjectKind = keyof typeof subjectPermissions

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

/** What an export held. The text of a search is left out, because it may be a person's address. */
export interface ExportDetails {
  count: number
  file?: string | null
  sponsor?: string | null
  from?: string | null
  to?: string | null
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
