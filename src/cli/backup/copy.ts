import { mkdir } from 'node:fs/promises'
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path'
import { writeFlushed } from '../../services/blobs/durable-file.ts'
import { sha256Of } from '../../services/hashing.ts'
import { nullIfAbsent, onDisk } from '../../services/local-files.ts'
import type { Settings } from '../../services/settings.ts'
import { CommandError } from '../command.ts'

/** Copies `name` from one folder to another, and returns the copy's SHA-256, or null if there is no such file. */
export function copyEntry(name: string, from: string, to: string): Promise<string | null> {
  const target = join(to, name)
  return onDisk(async () => {
    await mkdir(dirname(target), { recursive: true })
    return writeFlushed(target, { localFile: join(from, name) }).then(() => sha256Of(target), nullIfAbsent)
  })
}

/** The folder that `backup` or `restore` was given. */
export function backupFolder(operands: string[], { databaseUrl, dataDir }: Settings): string {
  const [path, ...rest] = operands
  if (!path || rest.length > 0) throw new CommandError('Give exactly one PATH: the folder of the backup.')
  if (databaseUrl) {
    throw new CommandError('DATABASE_URL is set. Back up and restore SQL Server with its own tools.')
  }
  const fromDataDir = relative(dataDir, path)
  if (fromDataDir.split(sep)[0] !== '..' && !isAbsolute(fromDataDir))
    throw new CommandError('PATH must lie outside DATA_DIR.')
  return resolve(path)
}
