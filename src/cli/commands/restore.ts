import { existsSync } from 'node:fs'
import { mkdir, readdir, rename, rm } from 'node:fs/promises'
import { basename, join } from 'node:path'
import { parseArgs } from 'node:util'
import { findArrangement } from '../../db/adoption/arrangement.ts'
import { connect } from '../../db/connect.ts'
import { countRows } from '../../db/query/results.ts'
import { sqlitePath } from '../../db/sqlite/file.ts'
import { isInUse } from '../../db/sqlite/snapshot.ts'
import { nullIfAbsent } from '../../services/local-files.ts'
import type { Settings } from '../../services/settings.ts'
import { backupFolder, copyEntry } from '../backup/copy.ts'
import { applyToCopy, gatherLedger } from '../backup/ledger.ts'
import { type Manifest, readManifest } from '../backup/manifest.ts'
import { CommandError, counted } from '../command.ts'
import { peekSettings } from '../settings.ts'
import { secretFileName } from '../stored-secret.ts'

function refuseIfServing(dataDir: string): void {
  if (isInUse(sqlitePath(dataDir))) throw new CommandError(`A server is using ${dataDir}. Stop it first.`)
}

/** Replacing the file would also put the tables of Articles back to the day of the backup. */
async function refuseIfShared(settings: Settings): Promise<void> {
  const connection = await connect(settings)
  // A damaged file cannot say whose it is, and it needs the restore.
  const arrangement = await findArrangement(connection).catch(() => null)
  await connection.db.destroy()
  if (arrangement?.kind === 'adopted' || arrangement?.kind === 'waiting') {
    throw new CommandError(
      `The database in ${settings.dataDir} also holds the tables of Articles, so it is not replaced. Set DATA_DIR to a new folder.`,
    )
  }
}

async function warnOfTokens(settings: Settings): Promise<void> {
  const { db } = await connect(settings)
  // A backup from before tokens has no such table.
  const count = await countRows(db.selectFrom('FounderFileToken')).catch(() => 0)
  await db.destroy()
  if (count > 0)
    console.error(
      `The backup holds ${counted(count, 'token')}. Any that was revoked since must be revoked again.`,
    )
}

async function stage(manifest: Manifest, folder: string, staging: string): Promise<void> {
  for (const [name, hash] of Object.entries(manifest.files)) {
    if ((await copyEntry(name, folder, staging)) !== hash) {
      throw new CommandError(`The backup's ${name} is missing or damaged. Nothing has changed.`)
    }
  }
}

async function blobFolders(dataDir: string): Promise<string[]> {
  const names = (await readdir(join(dataDir, 'blobs')).catch(nullIfAbsent)) ?? []
  return names.filter((name) => name !== 'ledger').map((name) => join('blobs', name))
}

/**
 * The database is removed first and put back last, so that it never sits beside another backup's blobs.
 * The ledger stays where it is.
 */
async function swapIn(staging: string, dataDir: string): Promise<void> {
  const database = basename(sqlitePath(dataDir))
  for (const name of [
    database,
    `${database}-wal`,
    `${database}-shm`,
    'mail',
    ...(await blobFolders(dataDir)),
  ]) {
    await rm(join(dataDir, name), { recursive: true, force: true })
  }
  await mkdir(join(dataDir, 'blobs'), { recursive: true })
  for (const name of [...(await blobFolders(staging)), 'mail', secretFileName, database]) {
    await rename(join(staging, name), join(dataDir, name)).catch(nullIfAbsent)
  }
}

export async function run(args: string[]): Promise<void> {
  const options = { replace: { type: 'boolean' }, ledger: { type: 'string' } } as const
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true })
  const settings = peekSettings(process.env)
  const { dataDir } = settings
  const folder = backupFolder(positionals, settings)
  const manifest = await readManifest(folder)

  refuseIfServing(dataDir)
  if (existsSync(sqlitePath(dataDir))) await refuseIfShared(settings)
  if (existsSync(sqlitePath(dataDir)) && !values.replace) {
    throw new CommandError(
      `${dataDir} already holds an installation. Add --replace to destroy it, or set DATA_DIR to a new folder.`,
    )
  }
  const staging = join(dataDir, '.restoring')
  const clearStaging = (): Promise<void> => rm(staging, { recursive: true, force: true })
  await clearStaging()
  try {
    await stage(manifest, folder, staging)
    const ledger = await gatherLedger(settings, manifest, values.ledger, staging)
    const count = await applyToCopy(settings, staging, ledger.entries)
    refuseIfServing(dataDir)
    await swapIn(staging, dataDir)
    console.log(`Restored the backup of ${manifest.createdAt} to ${dataDir}.`)
    if (ledger.places.length > 0)
      console.log(
        `Applied ${counted(count, 'later change')} from the ledger in ${ledger.places.join(' and ')}.`,
      )
    if (ledger.warning) console.error(ledger.warning)
    await warnOfTokens(settings)
  } finally {
    await clearStaging()
  }
}
