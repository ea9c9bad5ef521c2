import { existsSync } from 'node:fs'
import { mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { sqlitePath } from '../../db/sqlite/file.ts'
import { backupFolder } from '../backup/copy.ts'
import { takeBackup } from '../backup/take.ts'
import { CommandError, counted } from '../command.ts'
import { withApp } from '../open-app.ts'
import { readSettings } from '../settings.ts'

async function makeEmptyFolder(folder: string): Promise<void> {
  // A backup holds leads and the secret, so only its owner may look inside.
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error) => {
    throw new CommandError(`Cannot make the folder ${folder} (${error.code}).`)
  })
  if ((await readdir(folder)).length > 0) throw new CommandError(`${folder} is not empty. Name a new folder.`)
}

export async function run(args: string[]): Promise<void> {
  const settings = readSettings(process.env)
  const folder = backupFolder(parseArgs({ args, allowPositionals: true }).positionals, settings)
  if (!existsSync(sqlitePath(settings.dataDir))) {
    throw new CommandError(`There is no installation in ${settings.dataDir}. Check DATA_DIR.`)
  }
  await makeEmptyFolder(folder)
  const { files, faulty } = await withApp((app) => takeBackup(app, folder)).catch(async (error) => {
    for (const name of await readdir(folder)) await rm(join(folder, name), { recursive: true })
    throw error
  })

  console.log(`Backed up ${counted(files, 'file')} to ${folder}.`)
  if (settings.azure) console.log('The blobs are in Azure, and are not part of it.')
  if (faulty.length > 0) {
    throw new CommandError(
      ['These were already missing or damaged in the installation:', ...faulty].join('\n  '),
    )
  }
}
