import { randomBytes } from 'node:crypto'
import { deletePortalLink, findPortalLink, storePortalLink } from '../../db/sponsors/portal-links.ts'
import { findSponsor, lockSponsor } from '../../db/sponsors/sponsors.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import type { Subject } from '../../domain/audit/admin-log.ts'
import { orNotFound } from '../../domain/refusal.ts'
import { portalPath } from '../../domain/site/paths.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { tokenHash } from '../../services/secrets/tokens.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'

export function auditSubject({ id, name }: Sponsor): Subject {
  return { kind: 'sponsor', id, name }
}

/** Ends the link before it. Only a hash is stored, so the address cannot be shown again. */
export function makePortalLink(
  app: App,
  actor: Admin,
  id: string,
): Promise<{ sponsor: Sponsor; url: string }> {
  requirePermission(actor, 'sponsors.manage')
  // Hexadecimal, because chat programs cut a hyphen or an underscore off the end of a link.
  const token = randomBytes(24).toString('hex')
  return transact(app.db, async (trx) => {
    const sponsor = orNotFound(await lockSponsor(trx, id))
    await storePortalLink(trx, sponsor.id, tokenHash(token), app.clock.now())
    await writeAudit(app, trx, actor, auditSubject(sponsor), { eventType: 'portal-link-made' })
    return { sponsor, url: `${app.settings.publicUrl}${portalPath}/${token}` }
  })
}

export function endPortalLink(app: App, actor: Admin, id: string): Promise<Sponsor> {
  requirePermission(actor, 'sponsors.manage')
  return transact(app.db, async (trx) => {
    const sponsor = orNotFound(await lockSponsor(trx, id))
    if (await deletePortalLink(trx, sponsor.id))
      await writeAudit(app, trx, actor, auditSubject(sponsor), { eventType: 'portal-link-ended' })
    return sponsor
  })
}

export async function sponsorOfToken({ db }: App, token: string): Promise<Sponsor | null> {
  const link = await findPortalLink(db, 'TokenHash', tokenHash(token))
  return link ? findSponsor(db, link.sponsorId) : null
}
