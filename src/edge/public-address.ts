import { redirectOf } from '../domain/site/pasted-address.ts'
import { listingPattern } from '../domain/site/paths.ts'

const pageOrImage =
  /^(?:\/ar|\/fr)?\/founder-files\/[^/]+(?:\/images\/[^/]+)?$|^\/sitemap(?:-\d+)?\.xml$|^\/robots\.txt$|^\/sponsor-logos\//

/** The only parameters that change a public page. Naming these, not the trackers, also covers tomorrow's trackers. */
const listingParameters = ['q', 'page']

function wantsPage({ method, headers }: Request): boolean {
  const wantsOther = headers.has('HX-Request') || headers.get('Accept')?.includes('application/json')
  return (method === 'GET' || method === 'HEAD') && !wantsOther
}

/** The one address under which a public page or image is cached. Null for all that must never be. */
export function publicAddress(request: Request): URL | null {
  const { origin, pathname, searchParams } = new URL(request.url)
  const isListing = listingPattern.test(pathname)
  if (!wantsPage(request) || !(isListing || pageOrImage.test(pathname))) return null
  // The origin redirects a loosely written address, and needs the whole query string to pass it on.
  if (redirectOf(pathname)) return null

  const address = new URL(origin + pathname)
  for (const name of isListing ? listingParameters : []) {
    const value = searchParams.get(name)
    if (value) address.searchParams.set(name, value)
  }
  return address
}
