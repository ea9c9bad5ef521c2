import { redirectOf } from '../domain/site/pasted-address.ts'
import { isSitePath, startsLikeSitePath } from '../domain/site/paths.ts'

/**
 * The route `/founder-files*` also catches `/founder-files-awards`, which is the platform's. It cannot be
 * narrower, because only a route that ends in `*` matches a query string.
 */
export function isForPlatform(request: Request, sharedHost: string | undefined): boolean {
  if (!sharedHost) return false
  const { hostname, pathname } = new URL(request.url)
  if (hostname !== sharedHost.toLowerCase() || isSitePath(pathname)) return false
  return startsLikeSitePath(pathname) && !redirectOf(pathname)
}
