import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type AdminLogEntry, fieldChanges } from '../../domain/audit/admin-log.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { sign } from '../../services/secrets/signing.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'
import { hiddenSecret } from './webhook-secret.ts'

/** The path or the query may be a secret. A short code stands for them, so that two addresses on one host differ. */
function withoutPath({ settings }: App, address: string): string {
  const origin = URL.canParse(address) ? new URL(address).origin : ''
  if (address === origin || address === `${origin}/`) return address
  return `${origin}/… (${sign(settings.secret, 'audited-url', address).slice(0, 6)})`
}

function withoutSecrets(app: App, entry: AdminLogEntry): AdminLogEntry {
  if (entry.field !== 'webhookUrl' && entry.field !== 'webhookSecret') return entry
  const hide = (value: string): string =>
    entry.field === 'webhookUrl' ? withoutPath(app, value) : hiddenSecret
  const { fromValue, toValue } = entry
  return { ...entry, fromValue: fromValue && hide(fromValue), toValue: toValue && hide(toValue) }
}

/** With nothing before, the sponsor is new. */
export function auditSponsor(
  app: App,
  trx: Db,
  actor: Admin,
  before: Sponsor | null,
  { id, webhookSecret, ...after }: Sponsor,
): Promise<void> {
  const entries = fieldChanges(before && { ...before }, { ...after, webhookSecret }).map((entry) =>
    withoutSecrets(app, entry),
  )
  if (!before) entries.unshift({ eventType: 'created' })
  return writeAudit(app, trx, actor, { kind: 'sponsor', id, name: after.name }, ...entries)
}
