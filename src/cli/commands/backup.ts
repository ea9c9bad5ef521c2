import { mkdir, readdir, rm } from 'node:fs/promises'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { backupFolder } from '../backup/copy.ts'
import { takeBackup } from '../backup/take.ts'
import { CommandError, counted } from '../command.ts'
import { installedSettings } from '../installation.ts'
import { withAppAsItIs } from '../open-app.ts'
import { peekSettings } from '../settings.ts'

async function makeEmptyFolder(folder: string): Promise<void> {
  // A backup holds leads and the secret, so only its owner may look inside.
  await mkdir(folder, { recursive: true, mode: 0o700 }).catch((error) => {
    throw new CommandError(`Cannot make the folder ${folder} (${error.code}).`)
  })
  if ((await readdir(folder)).length > 0) throw new CommandError(`${folder} is not empty. Name a new folder.`)
}

export async function run(args: string[]): Promise<void> {
  const { positionals } = parseArgs({ args, allowPositionals: true })
  const folder = backupFolder(positionals, peekSettings(process.env))
  const settings = await installedSettings()
  await makeEmptyFolder(folder)
  const { files, faulty } = await withAppAsItIs(settings, (app, connection) =>
    takeBackup(app, connection, folder),
  ).catch(async (error) => {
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
