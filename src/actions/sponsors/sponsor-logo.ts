import { randomUUID } from 'node:crypto'
import { findSponsor, lockSponsor, updateSponsorLogo } from '../../db/sponsors/sponsors.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { deleteBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { drawLogo } from '../../services/images/logo.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { changePublicSite } from '../site/public-change.ts'
import { auditSponsor } from './audit-sponsor.ts'
import { sponsorProblem } from './sponsor-fields.ts'

/** A logo's URL is its blob's path. Each upload gets a new path, so browsers may cache it for ever. */
export function logoBlobPath({ logoUrl }: Pick<Sponsor, 'logoUrl'>): string | null {
  return logoUrl?.startsWith('/sponsor-logos/') ? logoUrl.slice(1) : null
}

function pointLogoAt(app: App, actor: Admin, id: string, logoUrl: string | null): Promise<Sponsor> {
  return changePublicSite(app, async (trx) => {
    const before = orNotFound(await lockSponsor(trx, id))
    await updateSponsorLogo(trx, before.id, logoUrl)
    const old = logoBlobPath(before)
    if (old) await queueJobs(app, trx, deleteBlobsJob([old]))
    const after = { ...before, logoUrl }
    await auditSponsor(app, trx, actor, before, after)
    return after
  })
}

export async function uploadLogo(app: App, actor: Admin, id: string, localFile: string): Promise<Sponsor> {
  requirePermission(actor, 'sponsors.manage')
  const sponsor = orNotFound(await findSponsor(app.db, id))
  const logo = await drawLogo(localFile)
  if (!logo) throw new Refusal([sponsorProblem('file', 'INVALID_IMAGE')])
  const path = `sponsor-logos/${sponsor.id}/${randomUUID()}.webp`
  await app.blobs.create(path, logo, 'image/webp')
  return pointLogoAt(app, actor, sponsor.id, `/${path}`)
}

export function removeLogo(app: App, actor: Admin, id: string): Promise<Sponsor> {
  requirePermission(actor, 'sponsors.manage')
  return pointLogoAt(app, actor, id, null)
}
