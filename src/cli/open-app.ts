import { EventEmitter } from 'node:events'
import type { KyselyPlugin } from 'kysely'
import { type Logger, pino } from 'pino'
import type { App, Signals } from '../actions/app.ts'
import { siteMemory } from '../actions/site/memory.ts'
import { type Connection, connect } from '../db/connect.ts'
import { migrate } from '../db/migrate.ts'
import { scrubbed } from '../jobs/outbox/scrub.ts'
import { openBlobStore } from '../services/blobs/open.ts'
import { diskSpace } from '../services/disk-space.ts'
import { openMailer } from '../services/mail/open.ts'
import type { Settings } from '../services/settings.ts'
import { realClock, testClock } from './clock.ts'
import { installedSettings, lacksDatabaseFile } from './installation.ts'
import { readSettings } from './settings.ts'

export interface OpenedApp {
  app: App
  connection: Connection
  close(): Promise<void>
}

/** Drivers quote data in their errors, so only a cleaned message and the stack are logged. */
function loggedError(error: unknown): object {
  if (!(error instanceof Error)) return { message: scrubbed(error) }
  const frames = error.stack?.split('\n').filter((line) => line.startsWith('    at '))
  const cause = error.cause === undefined ? undefined : scrubbed(error.cause)
  return { type: error.constructor.name, message: scrubbed(error), cause, stack: frames?.join('\n') }
}

function openLog({ logLevel }: Settings): Logger {
  return pino({
    level: logLevel,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: loggedError },
  })
}

/** A person reads a command's output, so its log is only warnings, as sentences on standard error. */
function commandLog({ logLevel }: Settings): Logger {
  function write(line: string): void {
    const { msg, err } = JSON.parse(line)
    console.error([msg, err?.message].filter(Boolean).join(': '))
  }
  return pino(
    { level: logLevel === 'info' ? 'warn' : logLevel, serializers: { err: loggedError } },
    { write },
  )
}

/** Builds the app from its settings. It neither migrates nor makes any request. */
export async function openApp(
  settings: Settings,
  plugins: KyselyPlugin[] = [],
  log = openLog(settings),
): Promise<OpenedApp> {
  const connection = await connect(settings, plugins)
  const { db } = connection
  const clock = settings.testMode ? testClock(db) : realClock
  const blobs = await openBlobStore(settings, clock.now)
  const mailer = await openMailer(settings)
  const signals: Signals = new EventEmitter()
  return {
    app: {
      settings,
      db,
      clock,
      blobs,
      mailer,
      log,
      signals,
      site: siteMemory(db, signals),
      disk: () => diskSpace(settings.dataDir),
    },
    connection,
    async close() {
      mailer.close()
      await db.destroy()
    },
  }
}

export function openForCommand(settings: Settings): Promise<OpenedApp> {
  return openApp(settings, [], commandLog(settings))
}

type Work<T> = (app: App, connection: Connection) => Promise<T>

/** Leaves the schema as it is, which may be that of an earlier release. */
export async function withAppAsItIs<T>(settings: Settings, work: Work<T>): Promise<T> {
  const { app, connection, close } = await openForCommand(settings)
  return work(app, connection).finally(close)
}

export function withMigratedApp<T>(settings: Settings, work: Work<T>): Promise<T> {
  return withAppAsItIs(settings, async (app, connection) => {
    await migrate(connection)
    await app.clock.refresh()
    return work(app, connection)
  })
}

/** Runs a command's work on the migrated installation that the environment names, which must exist. */
export async function withApp<T>(work: Work<T>): Promise<T> {
  return withMigratedApp(await installedSettings(), work)
}

/** Like `withApp`, for a command that may be the first one of an installation. */
export function withNewOrExistingApp<T>(work: Work<T>): Promise<T> {
  const settings = readSettings(process.env)
  if (lacksDatabaseFile(settings)) console.log(`Starting a new installation in ${settings.dataDir}.`)
  return withMigratedApp(settings, work)
}
