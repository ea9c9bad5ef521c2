import type { EventEmitter } from 'node:events'
import type { Logger } from 'pino'
import type { Db } from '../db/database.ts'
import type { SiteSettings } from '../domain/site/settings.ts'
import type { Instant } from '../domain/time.ts'
import type { BlobStore } from '../services/blobs/store.ts'
import type { DiskSpace } from '../services/disk-space.ts'
import type { Mailer } from '../services/mail/mailer.ts'
import type { Settings } from '../services/settings.ts'

export interface Clock {
  now(): Instant
  /** In test mode, reads the fixed time that another process may have set. Otherwise does nothing. */
  refresh(): Promise<void>
}

/** Told after a commit, so that this process need not wait for its next poll. */
export type Signals = EventEmitter<{ 'public-changed': []; 'jobs-queued': [] }>

/** What the Site screen has set, kept in memory. */
export interface SiteMemory {
  /** Reads the database only if something public may have changed. */
  current(): Promise<SiteSettings>
  /** What `current` last gave. It reads nothing, so it also works while the database is down. */
  known(): SiteSettings
}

/** All that an action, a job or a route may use. `src/cli/open-app.ts` builds it. */
export interface App {
  settings: Settings
  db: Db
  clock: Clock
  blobs: BlobStore
  mailer: Mailer
  log: Logger
  signals: Signals
  site: SiteMemory
  /** The space on the disk of `DATA_DIR`. */
  disk(): Promise<DiskSpace | null>
}
