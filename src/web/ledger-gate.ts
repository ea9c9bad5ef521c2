import type { MiddlewareHandler } from 'hono'
import { requireLedger, tryLedger } from '../actions/leads/ledger/sync.ts'
import type { WebEnv } from './env.ts'

// After a restore, nobody sees or exports a person before the ledger has been applied again.

/** For a route that shows or exports leads. It answers 503 while the ledger cannot be applied. */
export const showsLeads: MiddlewareHandler<WebEnv> = async (c, next) => {
  await requireLedger(c.var.app)
  await next()
}

/** For a route that must work while storage is down: a person's own links, the dashboard and History. */
export const mayNameLeads: MiddlewareHandler<WebEnv> = async (c, next) => {
  await tryLedger(c.var.app)
  await next()
}

/** For the edit screen, where it depends on the tab that is asked for. */
export const tabMayShowLeads: MiddlewareHandler<WebEnv> = (c, next) => {
  const tab = c.req.param('tab') ?? c.req.query('tab')
  if (tab === 'leads') return showsLeads(c, next)
  return tab === 'history' ? mayNameLeads(c, next) : next()
}

/** For the routes that do not name one of the above themselves. */
export const ledgerGate: MiddlewareHandler<WebEnv> = (c, next) => {
  const tab = c.req.path.startsWith('/admin/founder-files/') && c.req.query('tab')
  const path = tab ? `${c.req.path}/tabs/${tab}` : c.req.path
  if (/^\/admin\/founder-files\/[^/]+\/tabs\/leads\b/.test(path)) return showsLeads(c, next)
  return /^\/admin(\/?$|\/founder-files\/[^/]+\/(tabs\/)?history)/.test(path) ? mayNameLeads(c, next) : next()
}
