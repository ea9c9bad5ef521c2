import type { IncomingMessage, ServerResponse } from 'node:http'
import type { MiddlewareHandler } from 'hono'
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

interface Reply {
  status: number
  headers: CachedPage['headers']
  body: CachedPage['body'] | null
}

function notModified(page: CachedPage): Reply {
  const { 'Content-Length': _length, 'Content-Encoding': _encoding, ...headers } = page.headers
  return { status: 304, headers, body: null }
}

/** Counted since the start. These are plain numbers, because a metrics library would slow a cached page. */
export interface CacheUse {
  hitsByStatus: Record<number, number>
  misses: number
}

export interface PageCache {
  use: Readonly<CacheUse>
  bytes(): number
  /** Sends the cached page and gives true, if there is one. It runs before Hono, and waits for nothing. */
  answer(request: IncomingMessage, response: ServerResponse): boolean
  /** Handles all that `answer` did not: confirms that the cache is fresh, and lets the route keep what it renders. */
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

/** The key of a request whose address is in its usual form. Any other address gives a key that no page has. */
function quickKeyOf({ url = '', headers }: IncomingMessage): string {
  const queryAt = url.indexOf('?')
  const path = queryAt < 0 ? url : url.slice(0, queryAt)
  const address = queryAt >= 0 && kindOfPath(path) === 'listing' ? url : path
  return `${bestEncoding(headers['accept-encoding'])} ${address}`
}

/** Hono's request, as far as reading a header goes. Building a real one costs more than finding the page. */
function asking({ headers }: IncomingMessage): Asking {
  return { req: { header: (name: string) => headers[name.toLowerCase()] } } as Asking
}

export function pageCache(app: App): PageCache {
  const use: CacheUse = { hitsByStatus: { 200: 0 }, misses: 0 }
  if (app.settings.pageCacheBytes === 0)
    return { use, bytes: () => 0, answer: () => false, middleware: (_c, next) => next() }

  const store = pageStore(app.settings.pageCacheBytes)
  const commonHeaders = securityHeaders(app, 'site')
  let generation = 0

  function drop(): void {
    generation += 1
    store.clear()
  }

  const freshness = watchFreshness(app, drop)
  app.signals.on('public-changed', drop)

  function hit(c: Asking, key: string): Reply | undefined {
    const page = store.get(key)
    if (!page || isOutdated(page, app)) return undefined
    const reply = page.status === 200 && isUnchanged(c, page.etag) ? notModified(page) : page
    use.hitsByStatus[reply.status] = (use.hitsByStatus[reply.status] ?? 0) + 1
    return reply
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
    answer(request, response) {
      const c = asking(request)
      if ((request.method !== 'GET' && request.method !== 'HEAD') || wanted(c) !== 'page') return false
      const key = quickKeyOf(request)
      const reply = store.has(key) && freshness.isConfirmed() && hit(c, key)
      if (reply) response.writeHead(reply.status, reply.headers).end(reply.body)
      return Boolean(reply)
    },
    async middleware(c, next) {
      const key = keyOf(c)
      if (key === null) return next()
      if (freshness.isConfirmed() || (await freshness.awaitConfirmation())) {
        const cached = hit(c, key)
        if (cached) return new Response(cached.body, { status: cached.status, headers: cached.headers })
        c.set('keepPage', keeper(key))
      }
      use.misses++
      return next()
    },
  }
}
