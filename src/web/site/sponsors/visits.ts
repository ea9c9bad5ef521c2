import type { App } from '../../../actions/app.ts'
import { activeSponsor } from '../../../actions/leads/download-offer.ts'
import { countVisit } from '../../../actions/sponsors/count-visits.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { Lead } from '../../../domain/leads/lead.ts'
import { Refusal } from '../../../domain/refusal.ts'
import { listingPath } from '../../../domain/site/paths.ts'
import { isRobot } from '../../../domain/sponsors/visits.ts'
import { hour } from '../../../domain/time.ts'
import { isSigned, sign } from '../../../services/secrets/signing.ts'
import { clientAddress } from '../../client-address.ts'
import type { WebContext } from '../../env.ts'
import { rateLimit } from '../../rate-limit.ts'

// A page may come from the edge's cache or the origin's, where nothing counts it. So a sponsored file's page
// holds a tiny image that is never cached, and the requests for that image are counted.

export const viewCounterPath = `${listingPath('en')}/-/seen`

const emptyGif = new Uint8Array(
  Buffer.from('R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7', 'base64'),
)

// 200 people behind one address at an event can each open a file and download it.
const perAddressAndFile = rateLimit({ limit: 400, windowMs: hour })

function isReader(c: WebContext, fileId: string): boolean {
  const isPrefetch = c.req.header('Sec-Purpose')?.includes('prefetch')
  if (c.req.method === 'HEAD' || isPrefetch || isRobot(c.req.header('User-Agent'))) return false
  try {
    perAddressAndFile.take(c.var.app, `${clientAddress(c)} ${fileId}`)
    return true
  } catch (error) {
    if (error instanceof Refusal) return false
    throw error
  }
}

/** The address is signed, so a view goes to the sponsor that the page showed, and needs no database read. */
export function viewCounter(app: App, sponsorId: string, fileId: string): string {
  const ids = `${sponsorId}/${fileId}`
  return `<img src="${viewCounterPath}/${ids}/${sign(app.settings.secret, 'view', ids)}" alt="" width="1" height="1" fetchpriority="low" hidden>`
}

export function countView(c: WebContext): Response | Promise<Response> {
  const { app } = c.var
  const { sponsorId = '', fileId = '', signature = '' } = c.req.param()
  if (!isSigned(app.settings, 'view', `${sponsorId}/${fileId}`, signature)) return c.notFound()
  if (isReader(c, fileId)) countVisit(app, sponsorId, fileId, 'views')
  return c.body(emptyGif, 200, { 'Content-Type': 'image/gif', 'Cache-Control': 'no-store' })
}

/** For a new lead. A form left open may name a sponsor that has gone since. */
export function countGatedDownload(app: App, file: FounderFile, { sponsorId }: Lead): void {
  if (sponsorId && sponsorId === file.sponsorId) countVisit(app, sponsorId, file.id, 'downloads')
}

export async function countUngatedDownload(c: WebContext, file: FounderFile): Promise<void> {
  const { app } = c.var
  if (!file.sponsorId || !isReader(c, file.id)) return
  const sponsor = await activeSponsor(app.db, file, app.clock.now())
  if (sponsor) countVisit(app, sponsor.id, file.id, 'downloads')
}
