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

/** Builds the app from its settings. It neither migrates nor makes any request. */
export async function openApp(settings: Settings, plugins: KyselyPlugin[] = []): Promise<OpenedApp> {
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
      log: openLog(settings),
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

/** Runs a command's work on the migrated installation that the environment names. */
export async function withApp<T>(work: (app: App, connection: Connection) => Promise<T>): Promise<T> {
  const { app, connection, close } = await openApp(readSettings(process.env))
  try {
    await migrate(connection)
    await app.clock.refresh()
    return await work(app, connection)
  } finally {
    await close()
  }
}
