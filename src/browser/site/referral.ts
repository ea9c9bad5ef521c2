import { referralFields } from '../../domain/leads/referral-fields.ts'

// A dot marks a file, such as the feed.
const ownPage = /^(\/\w\w)?\/founder-files(\/[^.]*)?$/

/**
 * Adds where the visitor came from to the page's links and its search form. The page itself is cached for everyone,
 * and this way nothing is stored on the device.
 */
export function carryReferral(): void {
  const query = new URLSearchParams(location.search)
  const before = document.referrer && new URL(document.referrer).hostname
  if (before && before !== location.hostname && !query.has('referrer')) query.set('referrer', before)

  const links = [...document.querySelectorAll<HTMLAnchorElement>('a[href^="/"]')].filter((link) =>
    ownPage.test(link.pathname),
  )
  for (const name of referralFields) {
    const value = query.get(name)?.slice(0, 200)
    if (!value) continue
    for (const link of links) {
      const linked = new URLSearchParams(link.search)
      linked.set(name, value)
      link.search = String(linked)
    }
    const input = Object.assign(document.createElement('input'), { type: 'hidden', name, value })
    document.querySelector('[role="search"]')?.append(input)
  }
}
