import { randomUUID } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { redirectUri } from '../actions/accounts/addresses.ts'
import { providerOf } from '../actions/accounts/provider.ts'
import type { App } from '../actions/app.ts'
import { describeLedger } from '../actions/leads/ledger/upkeep.ts'
import { readBacklog } from '../actions/outbox/read-backlog.ts'
import { countUnopenable } from '../actions/seal-again.ts'
import { type ReferencedBlob, referencedBlobs } from '../actions/uploads/referenced-blobs.ts'
import { findArrangement } from '../db/adoption/arrangement.ts'
import { planAdoption } from '../db/adoption/plan.ts'
import { survey } from '../db/adoption/survey.ts'
import { viewNames } from '../db/adoption/views.ts'
import type { Connection } from '../db/connect.ts'
import { pendingMigrations } from '../db/migrate.ts'
import { unfinishedMove } from '../db/move/unfinished.ts'
import { overdueBacklog } from '../domain/outbox/backlog.ts'
import { missingControllerFields } from '../domain/site/controller.ts'
import { incomingFolder } from '../domain/uploads/blob-paths.ts'
import { formatSize } from '../i18n/format.ts'
import { backlogLine } from '../i18n/outbox/backlog.ts'
import { siteFields } from '../i18n/site/settings.ts'
import { isLow } from '../services/disk-space.ts'
import { counted } from './command.ts'
import { requireInstallation } from './installation.ts'
import { settingWarnings } from './setting-warnings.ts'

/** A line that says what is fine, or a warning, which fails nothing. Null: nothing to say. */
type Finding = string | { warning: string } | null

/** Throws an error that says what is wrong. */
type Check = (app: App, connection: Connection) => Promise<Finding>

const blobsAtOnce = 16

function failIfAny(faults: string[]): void {
  if (faults.length > 0) throw new Error(faults.join('\n'))
}

/** Fails if Articles has dropped or changed a column that we read. */
async function adoptedTables(connection: Connection): Promise<string[]> {
  const repair = (error: Error): never => {
    throw new Error(`${error.message}\nThe adopted tables cannot be read as stored: run adopt again.`)
  }
  const { mapping } = await planAdoption(connection, new Map()).catch(repair)
  for (const view of viewNames)
    await connection.db.selectFrom(view).selectAll().limit(1).execute().catch(repair)
  return Object.entries(await survey(connection, mapping)).flatMap(([table, { total, notes }]) => [
    `${table} is read from Articles: ${counted(total, 'row')}`,
    ...notes.map((note) => `  ${note}`),
  ])
}

async function database(app: App, connection: Connection): Promise<string> {
  await requireInstallation(app.settings, connection)
  const arrangement = await findArrangement(connection)
  const pending = await pendingMigrations(connection)
  if (pending.length > 0) throw new Error(`${counted(pending.length, 'migration')} to apply: run migrate.`)
  if (await unfinishedMove(app.db)) throw new Error('A move into it has not finished: run move again.')
  failIfAny(await connection.dialect.findCorruption(app.db))
  const verdict = `${connection.dialect.name} answers, and its schema is up to date`
  return arrangement.kind === 'adopted' ? [verdict, ...(await adoptedTables(connection))].join('\n') : verdict
}

async function storage({ blobs, settings }: App): Promise<string> {
  // If this test blob is left behind, the storage sweep deletes it from this folder.
  const path = `${incomingFolder}doctor-${randomUUID()}`
  await blobs.create(path, Buffer.from(path), 'text/plain')
  try {
    const bytes = await blobs.read(path)
    if (!bytes || (await text(bytes)) !== path) throw new Error('A blob did not read back as it was written.')
  } finally {
    await blobs.delete(path)
  }
  return `${settings.azure ? 'Azure Blob' : 'the blob folder'} writes, reads and deletes`
}

async function blobFaults(app: App, wanted: ReferencedBlob[]): Promise<Map<string, string>> {
  const faults = new Map<string, string>()
  for (let at = 0; at < wanted.length; at += blobsAtOnce) {
    const checks = wanted.slice(at, at + blobsAtOnce).map(async ({ id, path, sizeBytes }) => {
      const size = await app.blobs.sizeOf(path)
      if (size === null) faults.set(id, `${path} is missing.`)
      else if (sizeBytes && size !== sizeBytes)
        faults.set(id, `${path} has ${size} bytes, and should have ${sizeBytes}.`)
    })
    await Promise.all(checks)
  }
  return faults
}

async function blobs(app: App): Promise<string> {
  const wanted = await referencedBlobs(app.db)
  const suspects = await blobFaults(app, wanted)
  // A running server may have moved or purged a blob since its row was read.
  const reread = suspects.size > 0 ? await referencedBlobs(app.db) : []
  const faults = await blobFaults(
    app,
    reread.filter(({ id }) => suspects.has(id)),
  )
  failIfAny([...faults.values()].sort())
  return `${counted(wanted.length, 'blob')} referenced, and none missing`
}

async function mail({ mailer, settings }: App): Promise<string> {
  await mailer.verify()
  return settings.smtpUrl ? 'the SMTP server accepts a connection' : 'the mail folder is writable'
}

async function sso(app: App): Promise<string | null> {
  if (!app.settings.oidc) return null
  await (await providerOf(app)).verify()
  return `the provider answers; it must know the redirect URI ${redirectUri(app)}`
}

async function disk(app: App): Promise<Finding> {
  const space = await app.disk()
  if (!space) return null
  const line = `${formatSize('en', space.freeBytes)} of ${formatSize('en', space.sizeBytes)} free`
  return isLow(space)
    ? { warning: `Only ${line} on the disk of DATA_DIR. Free some space or enlarge it.` }
    : line
}

async function settings(app: App): Promise<Finding> {
  const warning = settingWarnings(process.env, app.settings).join('\n')
  return warning ? { warning } : null
}

async function secret(app: App): Promise<Finding> {
  const { authenticators, webhooks } = await countUnopenable(app)
  if (authenticators + webhooks === 0) return null
  const keys = `${counted(authenticators, 'authenticator key')} and ${counted(webhooks, 'webhook secret')}`
  return { warning: `${keys} cannot be opened. Put the earlier secret in APP_SECRET_PREVIOUS.` }
}

async function outbox(app: App): Promise<Finding> {
  await app.clock.refresh()
  const backlog = overdueBacklog(await readBacklog(app), app.clock.now())
  return backlog && { warning: backlog.kinds.map((kind) => backlogLine('en', kind)).join('\n') }
}

async function privacy(app: App): Promise<Finding> {
  const missing = missingControllerFields(await app.site.current()).map((field) => siteFields.en[field])
  if (missing.length === 0) return null
  const page = `${app.settings.adminUrl}/admin/site`
  return { warning: `The controller is not set. At ${page}, fill in: ${missing.join(', ')}.` }
}

export const checks: Record<string, Check> = { settings, database, storage, blobs, mail, sso, disk }

/** For a database that has passed its own check. On any other, they would only repeat its fault. */
export const dataChecks: Record<string, Check> = { ledger: describeLedger, secret, outbox, privacy }
