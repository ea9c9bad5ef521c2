import type { Body } from '../../../domain/input.ts'
import { readReferralFields } from '../../../domain/leads/referral.ts'
import type { ReferralFields } from '../../../domain/leads/referral-fields.ts'
import type { WebContext } from '../../env.ts'

/**
 * Where the visitor came from: by the posted form, the address, or the page before. Without JavaScript only the last
 * has it, because a cached page's links are the same for everyone.
 */
export function referralFieldsOf(c: WebContext, posted: Body): ReferralFields {
  const { publicUrl, adminUrl } = c.var.app.settings
  const ownHosts = [publicUrl, adminUrl, c.req.url, `http://${c.req.header('X-Visitor-Host') ?? ''}`].flatMap(
    (url) => URL.parse(url)?.hostname ?? [],
  )
  const before = URL.parse(c.req.header('Referer') ?? '')
  const isOwnPage = before && ownHosts.includes(before.hostname)
  const fromBefore = isOwnPage ? Object.fromEntries(before.searchParams) : { referrer: before?.hostname }
  return readReferralFields([posted, c.req.query(), fromBefore], ownHosts)
}
