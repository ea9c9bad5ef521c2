import { randomUUID } from 'node:crypto'
import { mkdir, open, readdir, rm, stat } from 'node:fs/promises'
import { join } from 'node:path'
import { hour } from '../domain/time.ts'
import { Unavailable } from './failures.ts'

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | null)?.code
}

/** For `.catch`: null when the file is not there. */
export function nullIfAbsent(error: unknown): null {
  if (errorCode(error) === 'ENOENT') return null
  throw error
}

/** Runs `work`. When the system refuses a file operation, as on a full or unmounted disk, that is an outage. */
export async function onDisk<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work()
  } catch (error) {
    if (!(error instanceof Error && 'syscall' in error)) throw error
    const code = errorCode(error)
    const isFull = code === 'ENOSPC' || code === 'EDQUOT'
    throw new Unavailable(isFull ? 'The disk is full.' : `The disk cannot be used (${code}).`, {
      cause: error,
    })
  }
}

/** Removes what a killed process left in a folder of temporary files. */
export async function sweepTemporaryFiles(folder: string): Promise<void> {
  for (const name of (await readdir(folder).catch(nullIfAbsent)) ?? []) {
    const file = await stat(join(folder, name)).catch(nullIfAbsent)
    if (file?.isFile() && file.mtimeMs < Date.now() - hour) await rm(join(folder, name), { force: true })
  }
}

/** Calls `use` with an unused name in `folder`. The file is removed afterwards, even if `use` fails. */
export async function withTemporaryFile<T>(folder: string, use: (file: string) => Promise<T>): Promise<T> {
  await onDisk(async () => {
    await mkdir(folder, { recursive: true })
    await sweepTemporaryFiles(folder)
  })
  const file = join(folder, randomUUID())
  try {
    return await use(file)
  } finally {
    // If this fails, the next sweep removes the file.
    await rm(file, { force: true }).catch(() => {})
  }
}

/** The blocks share one buffer, so each must be used up before the next is asked for. */
export async function* fileBlocks(file: string, blockBytes: number): AsyncIterable<Buffer> {
  const handle = await open(file)
  const buffer = Buffer.allocUnsafe(blockBytes)
  try {
    for (let read = await handle.read(buffer); read.bytesRead > 0; read = await handle.read(buffer)) {
      yield buffer.subarray(0, read.bytesRead)
    }
  } finally {
    await handle.close()
  }
}
