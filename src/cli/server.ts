import { once } from 'node:events'
import { createServer, type RequestListener, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import type { KyselyPlugin } from 'kysely'
import { endOlderSessions } from '../actions/accounts/end-older-sessions.ts'
import type { App } from '../actions/app.ts'
import { tryToSyncLedger } from '../actions/leads/ledger/sync.ts'
import { saveVisits } from '../actions/sponsors/count-visits.ts'
import type { Connection } from '../db/connect.ts'
import { migrate } from '../db/migrate.ts'
import { unfinishedMove } from '../db/move/unfinished.ts'
import { minute, second } from '../domain/time.ts'
import { createOutbox } from '../jobs/all.ts'
import type { Runner } from '../jobs/outbox/runner.ts'
import type { Metrics } from '../web/metrics/metrics.ts'
import { createWeb, type Hooks, type Web } from '../web/web.ts'
import { CommandError } from './command.ts'
import { openApp } from './open-app.ts'
import { readSettings } from './settings.ts'

export interface Running {
  app: App
  web: Web
  /** Not yet started. */
  outbox: Runner
  /** Lets requests and jobs under way finish, then closes everything. */
  stop(): Promise<void>
}

const graceMs = 20 * second

const notReady: RequestListener = (_request, response) => {
  response.writeHead(503, { 'Retry-After': '1' }).end()
}

async function listen(host: string, port: number): Promise<Server> {
  // A 50 MB PDF on a slow line needs longer than Node's five minutes, and proxies keep connections for a minute.
  const server = createServer({ requestTimeout: 15 * minute, keepAliveTimeout: 65 * second }, notReady)
  try {
    await once(server.listen(port, host), 'listening')
    return server
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException
    const cause = code === 'EADDRINUSE' ? 'another program is using it' : message
    throw new CommandError(
      `Cannot listen on ${host}:${port}: ${cause}. Set PORT or HOST to change the address.`,
    )
  }
}

async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close')
  const idle = setInterval(() => server.closeIdleConnections(), 50)
  const late = setTimeout(() => server.closeAllConnections(), graceMs)
  await closed
  clearInterval(idle)
  clearTimeout(late)
}

/** The library costs memory, so it is loaded only when it is asked for. */
async function loadMetrics(app: App, { dialect }: Connection): Promise<Metrics | null> {
  const token = app.settings.metricsToken
  return token ? (await import('../web/metrics/metrics.ts')).createMetrics(app, token, dialect) : null
}

/** Listens first, because with `PORT=0` the site's own address is not known until then. */
export async function startServer(env: NodeJS.ProcessEnv, plugins: KyselyPlugin[] = []): Promise<Running> {
  const asked = readSettings(env)
  const server = await listen(asked.host, asked.port)
  const settings = readSettings({ ...env, PORT: String((server.address() as AddressInfo).port) })
  let close = async (): Promise<void> => {}
  try {
    const { app, connection, ...opened } = await openApp(settings, plugins)
    close = opened.close
    await migrate(connection)
    if (await unfinishedMove(app.db))
      throw new CommandError('A move into this database has not finished. Run "move" again first.')
    await endOlderSessions(app)
    await app.clock.refresh()
    await tryToSyncLedger(app)
    // Start-up waits for a database that is failing over. A request must not.
    connection.dialect.stopWaiting?.()
    const outbox = createOutbox(app)
    const hooks: Hooks = {
      runDueJobs: outbox.runDue,
      seedSamples: async (app, actor) => (await import('../samples/seed-samples.ts')).seedSamples(app, actor),
    }
    const web = createWeb(app, hooks, await loadMetrics(app, connection))
    server.off('request', notReady).on('request', web.listener)
    const stop = (): Promise<void> =>
      Promise.all([drain(server), outbox.stop()])
        .then(() => saveVisits(app))
        .then(close)
    return { app, web, outbox, stop }
  } catch (error) {
    await Promise.all([drain(server), close()])
    throw error
  }
}
