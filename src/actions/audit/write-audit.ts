import { insertAdminLog } from '../../db/audit/admin-log.ts'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import type { AdminLogEntry, Subject } from '../../domain/audit/admin-log.ts'
import type { App } from '../app.ts'

/** A name that comes from Articles may be of any length. */
const maxNameLength = 254

/** Adds rows to the Audit page, in the transaction of the change. A command or a sponsor is no actor. */
export function writeAudit(
  app: App,
  trx: Db,
  actor: Pick<Admin, 'id' | 'name' | 'token'> | null,
  subject: Subject,
  ...entries: AdminLogEntry[]
): Promise<void> {
  const now = app.clock.now()
  const rows = entries.map((entry) => ({
    OccurredAt: now,
    ActorId: actor?.id ?? null,
    ActorName: actor?.name.slice(0, maxNameLength) ?? null,
    TokenName: actor?.token?.name ?? null,
    Subject: subject.kind,
    SubjectId: subject.id ?? null,
    SubjectName: subject.name?.slice(0, maxNameLength) ?? null,
    EventType: entry.eventType,
    Field: entry.field ?? null,
    FromValue: entry.fromValue ?? null,
    ToValue: entry.toValue ?? null,
    Details: entry.details ? JSON.stringify(entry.details) : null,
  }))
  return insertAdminLog(trx, rows)
}
