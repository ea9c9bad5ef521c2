import { mkdir, readdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { parseArgs } from 'node:util'
import { exportFiles, uploadBlocks } from '../../actions/sheets/export-files.ts'
import { exportedSheet } from '../../domain/sheets/paths.ts'
import { nullIfAbsent, onDisk } from '../../services/local-files.ts'
import { CommandError, counted } from '../command.ts'
import { withApp } from '../open-app.ts'

function write(file: string, content: Buffer | AsyncIterable<Buffer>): Promise<void> {
  return onDisk(async () => {
    await mkdir(dirname(file), { recursive: true })
    await writeFile(file, content, { flag: 'wx' })
  })
}

export async function run(args: string[]): Promise<void> {
  const [folder, ...others] = parseArgs({ args, allowPositionals: true }).positionals
  if (!folder || others.length > 0) throw new CommandError('Give exactly one FOLDER.')
  const present = await readdir(folder)
    .catch(nullIfAbsent)
    .catch(() => [folder])
  if (present?.length)
    throw new CommandError(`${folder} is in use. Give a new or empty folder, so that nothing is overwritten.`)

  await withApp(async (app) => {
    const { sheet, files, uploads, archived, leftOut } = await exportFiles(app, { withSponsors: true })
    for (const { path, upload } of uploads) await write(join(folder, path), uploadBlocks(app, upload))
    // Last, so that a folder with a sheet is a whole export.
    await write(join(folder, exportedSheet), sheet)
    console.log(
      `Wrote ${counted(files, 'file')} to ${join(folder, exportedSheet)}, with ${counted(uploads.length, 'upload')} beside it.`,
    )
    if (archived > 0) console.log(`Left out ${counted(archived, 'archived file')}.`)
    for (const path of leftOut)
      console.log(`Left out ${path}: it is missing from storage, or has not passed the malware scan.`)
  })
}
