import type { EventEmitter } from 'node:events'
import type { Logger } from 'pino'
import type { Db } from '../db/database.ts'
import type { Instant } from '../domain/time.ts'
import type { BlobStore } from '../services/blobs/store.ts'
import type { Mailer } from '../services/mail/mailer.ts'
import type { Settings } from '../services/settings.ts'

export interface Clock {
  now(): Instant
  /** In test mode, reads the fixed time that another process may have set. Otherwise does nothing. */
  refresh(): Promise<void>
}

/** Told after a commit, so that this process need not wait for its next poll. */
export type Signals = EventEmitter<{ 'public-changed': []; 'jobs-queued': [] }>

/** All that an action, a job or a route may use. `src/cli/open-app.ts` builds it. */
export interface App {
  settings: Settings
  db: Db
  clock: Clock
  blobs: BlobStore
  mailer: Mailer
  log: Logger
  signals: Signals
}
