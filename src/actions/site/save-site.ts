import { randomUUID } from 'node:crypto'
import type { Db } from '../../db/database.ts'
import { readSite, writeSite } from '../../db/site/settings.ts'
import { transact } from '../../db/transact.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { type AuditValues, fieldChanges } from '../../domain/audit/admin-log.ts'
import { type Body, readInput } from '../../domain/input.ts'
import { deleteBlobsJob } from '../../domain/outbox/new-jobs.ts'
import { Refusal } from '../../domain/refusal.ts'
import { logoBlob } from '../../domain/site/brand.ts'
import type { SiteLink, SiteLogo, SiteSettings } from '../../domain/site/settings.ts'
import { siteFields } from '../../i18n/site/settings.ts'
import { drawSiteLogo } from '../../services/images/logo.ts'
import type { App } from '../app.ts'
import { writeAudit } from '../audit/write-audit.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { refuseFields } from '../read-fields.ts'
import { sponsorProblem } from '../sponsors/sponsor-fields.ts'
import { recordPublicChange } from './public-change.ts'
import { readSiteFields } from './site-fields.ts'

type Change = (before: SiteSettings, trx: Db) => Promise<Partial<SiteSettings>>

function linkLines(links: SiteLink[]): string | null {
  const lines = links.map((link) =>
    [link.labelEn, link.labelAr, link.labelFr, link.url].filter(Boolean).join(' · '),
  )
  return lines.join('\n') || null
}

/** The palette is left out, because it follows from the accent colour. */
function audited({ palette, logo, headerLinks, footerLinks, ...texts }: SiteSettings): AuditValues {
  return {
    ...texts,
    logo: logo?.id ?? null,
    headerLinks: linkLines(headerLinks),
    footerLinks: linkLines(footerLinks),
  }
}

async function changeSite(app: App, actor: Admin, change: Change): Promise<SiteSettings> {
  const site = await transact(app.db, async (trx) => {
    // First, because the settings may have no row to lock yet. The counter's lock makes two saves take turns.
    await recordPublicChange(app, trx)
    const before = await readSite(trx)
    const after = { ...before, ...(await change(before, trx)) }
    await writeSite(trx, after)
    await writeAudit(app, trx, actor, { kind: 'site' }, ...fieldChanges(audited(before), audited(after)))
    return after
  })
  app.log.info({ actorId: actor.id }, 'Site settings saved')
  return site
}

/** An absent key keeps its value, and a blank one clears it. */
export async function editSite(app: App, actor: Admin, body: Body): Promise<SiteSettings> {
  requirePermission(actor, 'site.manage')
  // Loaded on demand, so that it slows no start, and before the transaction, so that no lock waits for it.
  const colours = await import('../../services/colours.ts')
  return changeSite(app, actor, async (before) => {
    const input = readInput()
    const fields = readSiteFields(input, { ...before, ...body }, colours)
    refuseFields(input.problems, siteFields)
    return fields
  })
}

function replaceLogo(app: App, actor: Admin, logo: SiteLogo | null): Promise<SiteSettings> {
  return changeSite(app, actor, async (before, trx) => {
    if (before.logo) await queueJobs(app, trx, deleteBlobsJob([logoBlob(before.logo)]))
    return { logo }
  })
}

export async function uploadSiteLogo(app: App, actor: Admin, localFile: string): Promise<SiteSettings> {
  requirePermission(actor, 'site.manage')
  const drawn = await drawSiteLogo(localFile)
  if (!drawn) throw new Refusal([sponsorProblem('file', 'INVALID_IMAGE')])
  const logo = { id: randomUUID(), width: drawn.width, height: drawn.height }
  await app.blobs.create(logoBlob(logo), drawn.png, 'image/png')
  return replaceLogo(app, actor, logo)
}

export function removeSiteLogo(app: App, actor: Admin): Promise<SiteSettings> {
  requirePermission(actor, 'site.manage')
  return replaceLogo(app, actor, null)
}
