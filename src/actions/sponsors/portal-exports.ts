import { countConsenting, type HandedPerson, handedPeople } from '../../db/sponsors/handed-people.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'
import { auditSubject } from './portal-link.ts'
import { readStatement, type ShownStatement } from './read-statement.ts'

/** The audit row is written before the first address is read. */
export async function exportPeople(app: App, sponsor: Sponsor): Promise<AsyncIterable<HandedPerson[]>> {
  const now = app.clock.now()
  const details = { count: await countConsenting(app.db, sponsor.id, now) }
  await writeAudit(app, app.db, null, auditSubject(sponsor), { eventType: 'portal-exported', details })
  return handedPeople(app.db, sponsor.id, now, { size: 500 })
}

export async function exportStatement(app: App, sponsor: Sponsor, month?: string): Promise<ShownStatement> {
  const statement = await readStatement(app, sponsor, month)
  const entry = { eventType: 'statement-exported', toValue: statement.month } as const
  await writeAudit(app, app.db, null, auditSubject(sponsor), entry)
  return statement
}
