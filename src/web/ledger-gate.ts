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
  const tab = c.req.query('tab')
  if (tab === 'leads') return showsLeads(c, next)
  return tab === 'history' ? mayNameLeads(c, next) : next()
}
