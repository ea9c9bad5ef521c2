import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import {
  type AdminEvent,
  type AdminLogEntry,
  type AuditValues,
  fieldChanges,
} from '../../domain/audit/admin-log.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'

/** Who changes whose account. A command has no actor. */
export interface Parties {
  actor: Admin | null
  account: Admin
}

export function ownAccount(admin: Admin): Parties {
  return { actor: admin, account: admin }
}

function write(app: App, trx: Db, { actor, account }: Parties, entries: AdminLogEntry[]): Promise<void> {
  return writeAudit(app, trx, actor, { kind: 'account', id: account.id, name: account.email }, ...entries)
}

export function auditAccountEvent(app: App, trx: Db, parties: Parties, eventType: AdminEvent): Promise<void> {
  return write(app, trx, parties, [{ eventType }])
}

function auditedFields({ email, name, role, isActive, lang, timeZone }: Admin): AuditValues {
  return { email, name, role, isActive, lang, timeZone }
}

/** `parties` has the account as it is after the change. With nothing before, it is new. */
export function auditAccountFields(app: App, trx: Db, parties: Parties, before: Admin | null): Promise<void> {
  const changes = fieldChanges(before && auditedFields(before), auditedFields(parties.account))
  return write(app, trx, parties, before ? changes : [{ eventType: 'created' }, ...changes])
}
