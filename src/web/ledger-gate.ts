import type { MiddlewareHandler } from 'hono'
import { requireLedger, tryLedger } from '../actions/leads/ledger/sync.ts'
import { portalPath } from '../domain/site/paths.ts'
import type { WebEnv } from './env.ts'

const listsPeople = new RegExp(
  `^/admin/(leads|deliveries|mail|founder-files/[^/]+/(tabs/)?leads)\\b|^(/ar|/fr)?${portalPath}(/|$)`,
)
/** These must work while storage is down: a person's own links, the dashboard and History. */
const mayNamePeople =
  /^\/admin(\/?$|\/founder-files\/[^/]+\/(tabs\/)?history)|\/download\/(emailed|withdraw|confirm|my-data)/

/** After a restore, nobody sees or exports a person before the ledger has been applied again. */
export const ledgerGate: MiddlewareHandler<WebEnv> = async (c, next) => {
  const tab = c.req.path.startsWith('/admin/founder-files/') && c.req.query('tab')
  const path = tab ? `${c.req.path}/${tab}` : c.req.path
  const { app } = c.var
  if (listsPeople.test(path)) await requireLedger(app)
  else if (mayNamePeople.test(path)) await tryLedger(app)
  await next()
}
