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
import { withMigratedApp } from '../open-app.ts'
import { secretFileName, storedSecret } from '../stored-secret.ts'
import { copyEntry } from './copy.ts'
import { type Manifest, manifestName } from './manifest.ts'
import { accountIdsIn, entryIdsIn, type FoundLedger, ownershipOf } from './ownership.ts'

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
async function ledgerInDatabase(settings: Settings, scratch: string): Promise<FoundLedger> {
  const file = sqlitePath(settings.dataDir)
  const read = async (connection: Connection): Promise<FoundLedger> => ({
    entries: await allEntries(connection.db),
    accountIds: await accountIdsIn(connection),
  })
  const readIfThere = async (connection: Connection): Promise<FoundLedger | null> =>
    (await connection.dialect.hasTable(connection.db, 'FounderFileLedger')) ? read(connection) : null
  const ledger = !isBackup(settings.dataDir) && (await using(settings, readIfThere))
  if (ledger) return ledger
  try {
    await mkdir(scratch, { recursive: true })
    if (isBackup(settings.dataDir)) await copyEntry(basename(file), settings.dataDir, scratch)
    else await copyDatabase(file, sqlitePath(scratch))
    return await using({ ...settings, dataDir: scratch }, async (copy) => {
      await migrate(copy)
      return read(copy)
    })
  } finally {
    await rm(scratch, { recursive: true, force: true })
  }
}

/** A folder's pages, and the entries of its database, which may be ahead of them. Null if it has neither. */
async function ledgerInFolder(settings: Settings, staging: string): Promise<FoundLedger | null> {
  const written = await entriesInStore(diskStore(settings)).catch((error) => {
    throw new CommandError(`${settings.dataDir}: ${error.message} Nothing has changed.`)
  })
  // A damaged database is the usual reason for a restore.
  const applied = existsSync(sqlitePath(settings.dataDir))
    ? await ledgerInDatabase(settings, join(staging, 'scratch')).catch(() => null)
    : null
  if (!applied && written.length === 0) return null
  return { entries: [...written, ...(applied?.entries ?? [])], accountIds: applied?.accountIds ?? null }
}

const warnings = {
  notFound:
    'Warning: no ledger was found, so whoever withdrew or was erased after this backup is back. Before you start the server, ' +
    'restore again with --replace --ledger FOLDER. Name the earlier DATA_DIR, or else the newest backup.',
  onlyBackup:
    'Warning: a backup’s ledger ends when that backup was taken, so whoever withdrew or was erased later is back. ' +
    'If you have a newer ledger, restore again with --replace --ledger FOLDER. If not, repeat those requests.',
  unproven: (place: string): string =>
    `Warning: nothing shows that the ledger in ${place} belongs to this backup. If it is another installation’s, ` +
    'whoever withdrew or was erased after this backup is back. Check it before you start the server.',
  azureIsDown: 'The ledger in Azure cannot be read. The server applies it before it shows or sends a lead.',
}

function warningAbout(folders: string[]): string | false {
  if (folders.length === 0) return warnings.notFound
  return folders.every(isBackup) && warnings.onlyBackup
}

interface Gathered {
  entries: LedgerEntry[]
  places: string[]
  warning: string | false
}

/** Reads the ledger in Azure, in the folder that is replaced, and where `--ledger` or else the backup points. */
export function gatherLedger(
  settings: Settings,
  manifest: Manifest,
  named: string | undefined,
  staging: string,
): Promise<Gathered> {
  return using({ ...settings, dataDir: staging }, async (backup) => {
    const origin = resolve(named ?? manifest.dataDir ?? settings.dataDir)
    const inBackup = await entryIdsIn(backup)
    const found = new Map<string, LedgerEntry[]>()
    let unproven: string | undefined
    for (const dataDir of new Set([origin, settings.dataDir])) {
      const ledger = await ledgerInFolder({ ...settings, dataDir }, staging)
      const ownership = ledger && (await ownershipOf(ledger, backup))
      if (named !== undefined && dataDir === origin && (!ledger || ownership === 'foreign')) {
        const fault = ledger ? 'belongs to another installation than this backup' : 'holds no ledger'
        throw new CommandError(`${origin} ${fault}. Give --ledger an earlier DATA_DIR or a newer backup.`)
      }
      if (!ledger || ownership === 'foreign') continue
      // A ledger with nothing new shows that nobody has withdrawn only where the backup came from.
      if (dataDir !== origin && ledger.entries.every(({ id }) => inBackup.has(id))) continue
      found.set(dataDir, ledger.entries)
      if (ownership === 'unknown' && dataDir !== manifest.dataDir) unproven ??= dataDir
    }

    let warning = warningAbout([...found.keys()])
    if (settings.azure) {
      const entries = await entriesInStore(await openBlobStore(settings, realTime)).catch(() => null)
      warning = !entries && warnings.azureIsDown
      if (entries) found.set('Azure', entries)
      if (entries && entries.length + inBackup.size > 0) {
        if ((await ownershipOf({ entries, accountIds: null }, backup)) !== 'own') unproven ??= 'Azure'
      }
    }
    return {
      entries: [...found.values()].flat(),
      places: [...found.keys()],
      warning: unproven ? warnings.unproven(unproven) : warning,
    }
  })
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
  return withMigratedApp(
    { ...settings, dataDir: folder, previousSecrets, logLevel: 'error' },
    async (app) => {
      const count = await replay(app, entries)
      await scrubIfDue(app)
      return count
    },
  )
}
