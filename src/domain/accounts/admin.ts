import type { Lang } from '../lang.ts'
import { Refusal } from '../refusal.ts'

export const roles = ['editor', 'reviewer', 'editorial-lead', 'super-admin'] as const
export type Role = (typeof roles)[number]

export interface Admin {
  id: string
  email: string
  name: string
  role: Role
  isActive: boolean
  lang: Lang
  timeZone: string
  /** Set while a script acts for this person. `role` is then the lower of the token's and their own. */
  token?: { id: string; name: string }
}

/** The lowest role that holds each permission. A role holds all that the roles below it do. */
const lowestRole = {
  'files.edit': 'editor',
  'leads.read': 'editor',
  'files.publish': 'reviewer',
  'files.override-review': 'editorial-lead',
  'leads.export': 'editorial-lead',
  'deliveries.manage': 'editorial-lead',
  'sponsors.manage': 'editorial-lead',
  'taxonomy.manage': 'editorial-lead',
  'audit.read': 'editorial-lead',
  'accounts.manage': 'super-admin',
  'site.manage': 'super-admin',
  'mail.read': 'super-admin',
  'records.erase': 'super-admin',
} as const satisfies Record<string, Role>

export type Permission = keyof typeof lowestRole

export function can(admin: Pick<Admin, 'role'>, permission: Permission): boolean {
  return roles.indexOf(admin.role) >= roles.indexOf(lowestRole[permission])
}

export function rolesWith(permission: Permission): Role[] {
  return roles.filter((role) => can({ role }, permission))
}

export function requirePermission(admin: Pick<Admin, 'role'>, permission: Permission): void {
  if (!can(admin, permission)) throw Refusal.of('FORBIDDEN', {})
}
