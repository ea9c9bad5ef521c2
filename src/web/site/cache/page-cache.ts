import type { MiddlewareHandler } from 'hono'
import { HonoRequest } from 'hono/request'
import { getPath } from 'hono/utils/url'
import type { App } from '../../../actions/app.ts'
import { kindOfPath } from '../../../domain/site/paths.ts'
import { bestEncoding } from '../../encoding.ts'
import { listingQueryOf, queryString } from '../../listing-query.ts'
import { type Asking, wanted } from '../../respond.ts'
import { securityHeaders } from '../../security-headers.ts'
import { isUnchanged, type KeepPage } from './answer.ts'
import { watchFreshness } from './freshness.ts'
import { type CachedPage, pageStore } from './store.ts'

// A test clock can also move backwards, across a time that the page depends on.
function isOutdated({ changesAt, renderedAt }: CachedPage, app: App): boolean {
  if (changesAt.length === 0) return false
  const now = app.clock.now()
  return changesAt.some((time) => time <= now !== time <= renderedAt)
}

function reply(page: CachedPage, status: number): Response {
  if (status === 304) {
    const { 'Content-Length': _length, 'Content-Encoding': _encoding, ...headers } = page.headers
    return new Response(null, { status, headers })
  }
  return new Response(page.body, { status, headers: page.headers })
}

/** Counted since the start. These are plain numbers, because a metrics library would slow a cached page. */
export interface CacheUse {
  hitsByStatus: Record<number, number>
  misses: number
}

export interface PageCache {
  use: Readonly<CacheUse>
  bytes(): number
  /** The cached answer, if there is one. It runs before the router, and waits for nothing. */
  answer(request: Request): Response | undefined
  /** Handles a miss: confirms that the cache is fresh, and lets the route keep what it renders. */
  middleware: MiddlewareHandler
}

/** Null when the request is not for a public page. Of the query string, only a listing's `q` and `page` count. */
function keyOf(c: Asking): string | null {
  const { method, path } = c.req
  if (method !== 'GET' && method !== 'HEAD') return null
  const kind = kindOfPath(path)
  if (kind === null || kind === 'image' || kind === 'logo' || wanted(c) !== 'page') return null
  const query = kind === 'listing' && c.req.url.includes('?') ? queryString(listingQueryOf(c.req)) : ''
  return `${bestEncoding(c.req.header('Accept-Encoding'))} ${path}${query}`
}

export function pageCache(app: App): PageCache {
  const use: CacheUse = { hitsByStatus: { 200: 0 }, misses: 0 }
  if (app.settings.pageCacheBytes === 0)
    return { use, bytes: () => 0, answer: () => undefined, middleware: (_c, next) => next() }

  const store = pageStore(app.settings.pageCacheBytes)
  const commonHeaders = securityHeaders(app, 'site')
  let generation = 0

  function drop(): void {
    generation += 1
    store.clear()
  }

  const freshness = watchFreshness(app, drop)
  app.signals.on('public-changed', drop)

  function hit(c: Asking, key: string): Response | undefined {
    const page = store.get(key)
    if (!page || isOutdated(page, app)) return undefined
    const status = page.status === 200 && isUnchanged(c, page.etag) ? 304 : page.status
    use.hitsByStatus[status] = (use.hitsByStatus[status] ?? 0) + 1
    return reply(page, status)
  }

  function keeper(key: string): KeepPage {
    const startedIn = generation
    return (page) => {
      // If something changed while the page was being rendered, the page may already be out of date.
      if (generation !== startedIn) return
      store.set(key, { ...page, headers: { ...commonHeaders, ...page.headers } })
    }
  }

  return {
    use,
    bytes: store.bytes,
    answer(request) {
      const c = { req: new HonoRequest(request, getPath(request)) }
      const key = keyOf(c)
      return key !== null && freshness.isConfirmed() ? hit(c, key) : undefined
    },
    async middleware(c, next) {
      const key = keyOf(c)
      if (key === null) return next()
      if (freshness.isConfirmed() || (await freshness.awaitConfirmation())) {
        const cached = hit(c, key)
        if (cached) return cached
        c.set('keepPage', keeper(key))
      }
      use.misses++
      return next()
    },
  }
}
