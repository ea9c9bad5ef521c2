import { prometheus } from '@hono/prometheus'
import type { Handler, MiddlewareHandler } from 'hono'
import { type Counter, Registry } from 'prom-client'
import type { App } from '../../actions/app.ts'
import type { Dialect } from '../../db/engine/dialect.ts'
import { isSameSecret } from '../../services/secrets/signing.ts'
import type { WebContext, WebEnv } from '../env.ts'
import type { PageCache } from '../site/cache/page-cache.ts'
import { prefix, stateReader } from './state.ts'

export interface Metrics {
  /** Counts and times the requests that reach the router. */
  middleware: MiddlewareHandler
  /** `GET /metrics`. */
  handler(cache: PageCache): Handler<WebEnv>
}

const usualMethods = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS']

// A route is its pattern, and odd methods share one name, so that a caller cannot make up new series.
const requestLabels = {
  labelNames: ['route', 'status', 'ok'],
  customLabels: {
    method: ({ req }: Pick<WebContext, 'req'>) => (usualMethods.includes(req.method) ? req.method : 'other'),
  },
}

/** The page cache answers before the router, and keeps its own totals. */
function copyCachedAnswers(registry: Registry, { use }: PageCache): void {
  const requests = registry.getSingleMetric(`${prefix}http_requests_total`) as Counter
  for (const [status, total] of Object.entries(use.hitsByStatus)) {
    const labels = { method: 'GET', route: 'page-cache', status, ok: String(status === '200') }
    requests.remove(labels)
    requests.inc(labels, total)
  }
}

export function createMetrics(app: App, token: string, dialect: Pick<Dialect, 'poolUse'>): Metrics {
  const registry = new Registry()
  const metricOptions = { requestsTotal: requestLabels, requestDuration: requestLabels }
  const { registerMetrics } = prometheus({ registry, prefix, metricOptions })
  const readState = stateReader(app, dialect)
  return {
    middleware: registerMetrics,
    handler: (cache) => async (c) => {
      const [, given = ''] = /^Bearer +(.+)/i.exec(c.req.header('Authorization') ?? '') ?? []
      if (!isSameSecret(given, token))
        return c.text('Send METRICS_TOKEN as "Authorization: Bearer".\n', 401, {
          'WWW-Authenticate': 'Bearer',
        })
      const state = await readState(cache)
      copyCachedAnswers(registry, cache)
      return c.body(await Registry.merge([registry, state]).metrics(), 200, {
        'Content-Type': registry.contentType,
      })
    },
  }
}
