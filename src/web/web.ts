import type { RequestListener } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import type { App } from '../actions/app.ts'
import { readCounter } from '../db/counters.ts'
import type { Admin } from '../domain/accounts/admin.ts'
import { Refusal } from '../domain/refusal.ts'
import { signedOutRoutes } from './admin/accounts/sign-in/routes.ts'
import { adminRoutes } from './admin/routes.ts'
import { assetRoutes } from './assets.ts'
import type { WebEnv } from './env.ts'
import { answerError } from './errors.ts'
import { adminHostOnly, adminHostRoot, hasAdminHost } from './hosts.ts'
import type { Metrics } from './metrics/metrics.ts'
import { requestContext } from './request-context.ts'
import { brandRoutes } from './site/brand-routes.ts'
import { type PageCache, pageCache } from './site/cache/page-cache.ts'
import { downloadRoutes } from './site/leads/routes.ts'
import { pageRoutes } from './site/pages/routes.ts'
import { sponsorLogoRoutes } from './site/sponsor-logos.ts'
import { sponsorSiteRoutes } from './site/sponsors/routes.ts'
import { testModeRoutes } from './test-mode.ts'
import { blobRoutes } from './uploads/blob-routes.ts'

/** What routes need from layers that they may not import. */
export interface Hooks {
  runDueJobs(): Promise<void>
  seedSamples(app: App, actor: Admin): Promise<void>
}

function createRouter(app: App, hooks: Hooks, cache: PageCache, metrics: Metrics | null): Hono<WebEnv> {
  const web = new Hono<WebEnv>().use(cache.middleware, requestContext(app))
  if (metrics) web.use(metrics.middleware).get('/metrics', metrics.handler(cache))
  if (app.settings.testMode) web.route('/test', testModeRoutes(hooks.runDueJobs))
  if (hasAdminHost(app.settings)) web.use('/admin/*', adminHostOnly).get('/', adminHostRoot)

  return web
    .get('/healthz', async (c) => {
      await readCounter(app.db, 'public-version')
      return c.json({ status: 'ok' })
    })
    .route('/', assetRoutes)
    .route('/admin', signedOutRoutes(hooks))
    .route('/admin', adminRoutes)
    .route('/', brandRoutes)
    .route('/', blobRoutes)
    .route('/', sponsorLogoRoutes)
    .route('/', sponsorSiteRoutes)
    .route('/', pageRoutes)
    .route('/', downloadRoutes)
    .notFound((c) => answerError(Refusal.of('NOT_FOUND', {}), c))
    .onError(answerError)
}

export interface Web {
  routes: Hono<WebEnv>['routes']
  listener: RequestListener
}

export function createWeb(app: App, hooks: Hooks, metrics: Metrics | null): Web {
  const cache = pageCache(app)
  const { routes, fetch } = createRouter(app, hooks, cache, metrics)
  const route = getRequestListener(fetch)
  const answer: RequestListener = (request, response) => {
    if (!cache.answer(request, response)) void route(request, response)
  }
  const onTestClock: RequestListener = async (request, response) => {
    // When the database is down the last known time is used, and the route reports the outage.
    await app.clock.refresh().catch(() => {})
    answer(request, response)
  }
  return { routes, listener: app.settings.testMode ? onTestClock : answer }
}
