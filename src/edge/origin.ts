import type { Context } from 'hono'
import { startsLikeSitePath } from '../domain/site/paths.ts'

export interface EdgeEnv {
  Bindings: { ASSETS: Fetcher; ORIGIN_URL: string; EDGE_SECRET: string; SHARED_HOST?: string }
}

export type EdgeContext = Context<EdgeEnv>

/** Sends a request on to the container. Both bodies are streamed, and redirects are not followed. */
export function askOrigin(c: EdgeContext, request: Request): Promise<Response> {
  const { ORIGIN_URL, EDGE_SECRET } = c.env
  if (!ORIGIN_URL || !EDGE_SECRET) throw new Error('The Worker needs both ORIGIN_URL and EDGE_SECRET.')

  // Resolving the path against the origin would let `//elsewhere` choose the host that gets the secret.
  const { host, pathname, search } = new URL(request.url)
  const onward = new Request(new URL(ORIGIN_URL).origin + pathname + search, request)
  onward.headers.delete('Host')
  // Public pages have no cookies. On a shared host, these are the platform's.
  if (startsLikeSitePath(pathname)) onward.headers.delete('Cookie')
  onward.headers.set('X-Visitor-Host', host)
  onward.headers.delete('X-Visitor-Address')
  onward.headers.set('X-Edge-Secret', EDGE_SECRET)
  const visitor = c.req.header('CF-Connecting-IP')
  if (visitor) onward.headers.set('X-Visitor-Address', visitor)

  // Without `no-store`, Cloudflare caches every address that ends in .pdf, .csv or .jpg.
  return fetch(onward, { redirect: 'manual', cache: 'no-store' })
}

/** Every answer of the application has a content security policy. A gateway's error page has none. */
export function isFromApplication(answer: Response): boolean {
  return answer.headers.has('Content-Security-Policy')
}
