import { existsSync } from 'node:fs'
import { readdir, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import type { App } from '../../actions/app.ts'
import { tryLedger } from '../../actions/leads/ledger/sync.ts'
import { withBlobLease } from '../../actions/uploads/blob-lease.ts'
import { referencedBlobs } from '../../actions/uploads/referenced-blobs.ts'
import { type Connection, connect } from '../../db/connect.ts'
import { pendingMigrations } from '../../db/migrate.ts'
import { sqlitePath } from '../../db/sqlite/file.ts'
import { copyDatabase } from '../../db/sqlite/snapshot.ts'
import { writeState } from '../../db/state.ts'
import { sha256Of } from '../../services/hashing.ts'
import { nullIfAbsent } from '../../services/local-files.ts'
import { secretFileName } from '../stored-secret.ts'
import { copyEntry } from './copy.ts'
import { writeManifest } from './manifest.ts'

/** The SHA-256 of each file by its name, or null if the file is missing or has no recorded hash. */
type Hashes = Map<string, string | null>

function isCopiedWell(name: string, wanted: Hashes, copied: Hashes): boolean {
  const hash = copied.get(name)
  return Boolean(hash) && hash === (wanted.get(name) ?? hash)
}

/** Fills the empty `folder`, and returns how many files it holds and which blobs were missing or damaged. */
export async function takeBackup(
  app: App,
  connection: Connection,
  folder: string,
): Promise<{ files: number; faulty: string[] }> {
  const { dataDir } = app.settings
  const createdAt = new Date().toISOString()
  const copied: Hashes = new Map()

  // The database has a copy of each entry, so the backup needs none of the ledger's pages.
  // Applying an entry takes this release's schema.
  if ((await pendingMigrations(connection)).length === 0) {
    await app.clock.refresh()
    await tryLedger(app)
  }
  // The lease blocks all blob moves, so most blobs are copied before taking it, and only the newest after.
  await mirrorBlobs(app, await wantedBlobs(app, connection), copied, folder)
  const wanted = await withBlobLease(app, async (lease) => {
    await copyDatabase(sqlitePath(dataDir), sqlitePath(folder))
    const wanted = await releaseLeaseInCopy(app, folder)
    await mirrorBlobs(app, wanted, copied, folder)
    await lease.confirm()
    return wanted
  })

  const mails = (await readdir(join(dataDir, 'mail')).catch(nullIfAbsent)) ?? []
  const others = [secretFileName, ...mails.map((name) => `mail/${name}`)]
  for (const name of others.filter((each) => existsSync(join(dataDir, each)))) {
    copied.set(name, await copyEntry(name, dataDir, folder))
  }
  copied.set(basename(sqlitePath(folder)), await sha256Of(sqlitePath(folder)))

  const files = [...copied].flatMap(([name, hash]) => (hash ? [[name, hash]] : []))
  await writeManifest(folder, { format: 1, createdAt, dataDir, files: Object.fromEntries(files) })
  return {
    files: files.length,
    faulty: [...wanted.keys()].filter((name) => !isCopiedWell(name, wanted, copied)),
  }
}

async function wantedBlobs({ settings }: App, { db, dialect }: Connection): Promise<Hashes> {
  const hasPages = await dialect.hasTable(db, 'FounderFilePdfPage')
  const blobs = settings.azure ? [] : await referencedBlobs(db, hasPages)
  return new Map(blobs.map((blob) => [`blobs/${blob.path}`, blob.sha256 ?? null]))
}

/** The copied database still shows the lease as held, so it is cleared there. Returns the blobs it refers to. */
async function releaseLeaseInCopy(app: App, folder: string): Promise<Hashes> {
  const copy = await connect({ ...app.settings, dataDir: folder })
  try {
    await writeState(copy.db, 'storage-lease', null)
    return await wantedBlobs(app, copy)
  } finally {
    await copy.db.destroy()
  }
}

async function mirrorBlobs(app: App, wanted: Hashes, copied: Hashes, folder: string): Promise<void> {
  for (const name of copied.keys()) {
    if (wanted.has(name)) continue
    await rm(join(folder, name), { force: true })
    copied.delete(name)
  }
  for (const name of wanted.keys()) {
    if (!isCopiedWell(name, wanted, copied))
      copied.set(name, await copyEntry(name, app.settings.dataDir, folder))
  }
}
