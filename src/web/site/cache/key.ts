import type { HonoRequest } from 'hono'
import { listingPattern } from '../../../domain/site/paths.ts'
import { queryString } from '../../listing-query.ts'
import { listingQueryOf } from '../listing-query.ts'

const otherPage = /^(?:\/ar|\/fr)?\/founder-files\/[^/]+$|^\/sitemap\.xml$|^\/robots\.txt$/

/** What names the requested page, whatever else its query string holds. Null when it is no public page. */
export function pageKey(request: HonoRequest): string | null {
  if (request.method !== 'GET' && request.method !== 'HEAD') return null
  const { path } = request
  if (otherPage.test(path)) return path
  if (!listingPattern.test(path)) return null
  return request.url.includes('?') ? path + queryString(listingQueryOf(request)) : path
}
