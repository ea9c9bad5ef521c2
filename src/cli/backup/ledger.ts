import { existsSync } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { basename, join, resolve } from 'node:path'
import { replay } from '../../actions/leads/ledger/replay.ts'
import { scrubIfDue } from '../../actions/leads/ledger/upkeep.ts'
import { type Connection, connect } from '../../db/connect.ts'
import { allEntries } from '../../db/leads/ledger.ts'
import { migrate } from '../../db/migrate.ts'
import { sqlitePath } from '../../db/sqlite/file.ts'
import { copyDatabase } from '../../db/sqlite/snapshot.ts'
import type { LedgerEntry } from '../../domain/leads/ledger.ts'
import { diskStore } from '../../services/blobs/disk.ts'
import { pageNumbers, readPage } from '../../services/blobs/ledger-pages.ts'
import { openBlobStore } from '../../services/blobs/open.ts'
import type { BlobStore } from '../../services/blobs/store.ts'
import { realTime } from '../../services/real-time.ts'
import type { Settings } from '../../services/settings.ts'
import { CommandError } from '../command.ts'
import { openApp } from '../open-app.ts'
import { secretFileName, storedSecret } from '../stored-secret.ts'
import { copyEntry } from './copy.ts'
import { type Manifest, manifestName } from './manifest.ts'

export async function entriesInStore(store: BlobStore): Promise<LedgerEntry[]> {
  const entries: LedgerEntry[] = []
  for (const number of await pageNumbers(store)) entries.push(...((await readPage(store, number)) ?? []))
  return entries
}

async function using<T>(settings: Settings, work: (connection: Connection) => Promise<T>): Promise<T> {
  const connection = await connect(settings)
  return work(connection).finally(() => connection.db.destroy())
}

const isBackup = (folder: string): boolean => existsSync(join(folder, manifestName))

/** A backup is only read. A database from before the ledger shows its entries once a copy of it is migrated. */
async function entriesInDatabase(settings: Settings, scratch: string): Promise<LedgerEntry[]> {
  const file = sqlitePath(settings.dataDir)
  const read = async ({ db, dialect }: Connection): Promise<LedgerEntry[] | null> =>
    (await dialect.hasTable(db, 'FounderFileLedger')) ? allEntries(db) : null
  const entries = !isBackup(settings.dataDir) && (await using(settings, read))
  if (entries) return entries
  try {
    await mkdir(scratch, { recursive: true })
    if (isBackup(settings.dataDir)) await copyEntry(basename(file), settings.dataDir, scratch)
    else await copyDatabase(file, sqlitePath(scratch))
    return await using({ ...settings, dataDir: scratch }, async (copy) => {
      await migrate(copy)
      return allEntries(copy.db)
    })
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

/** A folder's pages, and the entries of its database, which may be ahead of them. Null if it has neither. */
async function entriesInFolder(settings: Settings, staging: string): Promise<LedgerEntry[] | null> {
  const written = await entriesInStore(diskStore(settings)).catch((error) => {
    throw new CommandError(`${settings.dataDir}: ${error.message} Nothing has changed.`)
  })
  // A damaged database is the usual reason for a restore.
  const applied = existsSync(sqlitePath(settings.dataDir))
    ? await entriesInDatabase(settings, join(staging, 'scratch')).catch(() => null)
    : null
  return applied || written.length > 0 ? [...written, ...(applied ?? [])] : null
}

const warnings = {
  notFound:
    'Warning: no ledger was found, so whoever withdrew or was erased after this backup is back. Before you start the server, ' +
    'restore again with --replace --ledger FOLDER. Name the earlier DATA_DIR, or else the newest backup.',
  onlyBackup:
    'Warning: a backup’s ledger ends when that backup was taken, so whoever withdrew or was erased later is back. ' +
    'If you have a newer ledger, restore again with --replace --ledger FOLDER. If not, repeat those requests.',
  azureIsDown: 'The ledger in Azure cannot be read. The server applies it before it shows or sends a lead.',
}

function warningAbout(folders: string[]): string | false {
  if (folders.length === 0) return warnings.notFound
  return folders.every(isBackup) && warnings.onlyBackup
}

/** Reads the ledger in Azure, in the folder that is replaced, and where `--ledger` or else the backup points. */
export async function gatherLedger(
  settings: Settings,
  manifest: Manifest,
  named: string | undefined,
  staging: string,
): Promise<{ entries: LedgerEntry[]; places: string[]; warning: string | false }> {
  const origin = resolve(named ?? manifest.dataDir ?? settings.dataDir)
  const found = new Map<string, LedgerEntry[]>()
  for (const dataDir of new Set([origin, settings.dataDir])) {
    const entries = await entriesInFolder({ ...settings, dataDir }, staging)
    // An empty ledger shows that nobody has withdrawn only where the backup came from.
    if (entries && (entries.length > 0 || dataDir === origin)) found.set(dataDir, entries)
  }
  if (named !== undefined && !found.has(origin))
    throw new CommandError(`${origin} holds no ledger. Give --ledger an earlier DATA_DIR or a newer backup.`)
  const inAzure =
    settings.azure && (await entriesInStore(await openBlobStore(settings, realTime)).catch(() => null))
  if (inAzure) found.set('Azure', inAzure)
  return {
    entries: [...found.values()].flat(),
    places: [...found.keys()],
    warning: settings.azure ? !inAzure && warnings.azureIsDown : warningAbout([...found.keys()]),
  }
}

/** Applies the entries to a restored copy that is not yet in use. Answers how many it lacked. */
export async function applyToCopy(
  settings: Settings,
  folder: string,
  entries: LedgerEntry[],
): Promise<number> {
  if (entries.length === 0) return 0
  const generated = existsSync(join(folder, secretFileName)) ? [storedSecret(folder)] : []
  const previousSecrets = [...settings.previousSecrets, ...generated]
  const { app, connection, close } = await openApp({
    ...settings,
    dataDir: folder,
    previousSecrets,
    logLevel: 'error',
  })
  try {
    await migrate(connection)
    await app.clock.refresh()
    const count = await replay(app, entries)
    await scrubIfDue(app)
    return count
  } finally {
    await close()
  }
}
