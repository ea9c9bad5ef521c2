import { randomUUID } from 'node:crypto'
import type { MiddlewareHandler } from 'hono'
import { routePath } from 'hono/route'
import type { App } from '../actions/app.ts'
import { langOfPath } from '../domain/site/paths.ts'
import type { WebEnv } from './env.ts'
import { isForAdmin } from './hosts.ts'
import { securityHeaders } from './security-headers.ts'

/** Gives a request the app, a language and an id, and its answer the security headers and a line in the log. */
export function requestContext(app: App): MiddlewareHandler<WebEnv> {
  // Without `no-transform`, Cloudflare rewrites each email address in a page or a fragment.
  const defaultsOf = (area: 'site' | 'admin'): [string, string][] =>
    Object.entries({ ...securityHeaders(app, area), 'Cache-Control': 'no-store, no-transform' })
  const [onSite, inAdmin] = [defaultsOf('site'), defaultsOf('admin')]
  return async (c, next) => {
    const started = performance.now()
    const requestId = /^[\w-]{8,64}$/.exec(c.req.header('X-Request-Id') ?? '')?.[0] ?? randomUUID()
    c.set('app', app)
    c.set('lang', langOfPath(c.req.path))
    c.set('requestId', requestId)
    await next()

    const { headers, status } = c.res
    const defaults = isForAdmin(c) ? inAdmin : onSite
    for (const [name, value] of defaults) if (!headers.has(name)) headers.set(name, value)
    headers.set('X-Request-Id', requestId)
    // The route's pattern is logged, not the path, which may hold a token or an address.
    const ms = Math.round(performance.now() - started)
    app.log.info({ requestId, method: c.req.method, route: routePath(c), status, ms }, 'request')
  }
}
