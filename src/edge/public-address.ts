import { redirectOf } from '../domain/site/pasted-address.ts'
import { kindOfPath } from '../domain/site/paths.ts'

/** The only parameters that change a public page. All others, such as tracking codes, are ignored. */
const listingParameters = ['q', 'page']

function wantsPage({ method, headers }: Request): boolean {
  const wantsOther = headers.has('HX-Request') || headers.get('Accept')?.includes('application/json')
  return (method === 'GET' || method === 'HEAD') && !wantsOther
}

/** The one address under which a public page or image is cached. Null if the request must not be cached. */
export function publicAddress(request: Request): URL | null {
  const { origin, pathname, searchParams } = new URL(request.url)
  const kind = kindOfPath(pathname)
  if (!wantsPage(request) || kind === null) return null
  // The origin redirects an address with a small mistake, and needs the whole query string to pass it on.
  if (redirectOf(pathname)) return null

  const address = new URL(origin + pathname)
  for (const name of kind === 'listing' ? listingParameters : []) {
    const value = searchParams.get(name)
    if (value) address.searchParams.set(name, value)
  }
  return address
}
