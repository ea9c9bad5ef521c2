import { constants } from 'node:fs'
import { chmod, copyFile, link, mkdir, open, rename, stat, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { errorCode, fileBlocks, nullIfAbsent } from '../local-files.ts'
import { BlobExists, type BlobSource } from './store.ts'

async function flush(path: string, flags: 'r' | 'r+'): Promise<void> {
  const handle = await open(path, flags)
  await handle.sync().finally(() => handle.close())
}

/** A new name survives a power cut only once each folder that gained an entry is flushed. */
async function flushFolders(folder: string, topmost: string): Promise<void> {
  if (process.platform === 'win32') return
  await flush(folder, 'r')
  if (folder !== topmost && folder !== dirname(folder)) await flushFolders(dirname(folder), topmost)
}

/** A commit waits behind all that the disk is flushing, and on SQLite every request waits with it. */
const bytesPerFlush = 1024 * 1024

async function copyInSteps(from: string, to: string): Promise<void> {
  const handle = await open(to, 'w', 0o600)
  try {
    for await (const block of fileBlocks(from, bytesPerFlush)) {
      await handle.writeFile(block)
      await handle.datasync()
    }
  } finally {
    await handle.close()
  }
}

/** Some file systems can clone a file, which writes none of its bytes again. */
async function copy(from: string, to: string): Promise<void> {
  if ((await stat(from)).size <= bytesPerFlush) return copyFile(from, to, constants.COPYFILE_FICLONE)
  return copyFile(from, to, constants.COPYFILE_FICLONE_FORCE).catch(() => copyInSteps(from, to))
}

export async function writeFlushed(file: string, source: BlobSource): Promise<void> {
  if (Buffer.isBuffer(source)) await writeFile(file, source)
  else await copy(source.localFile, file)
  await chmod(file, 0o640)
  await flush(file, 'r+')
}

async function addName(target: string, add: () => Promise<void>, triesLeft = 3): Promise<void> {
  try {
    const firstMade = await mkdir(dirname(target), { recursive: true })
    await add()
    await flushFolders(dirname(target), dirname(firstMade ?? target))
  } catch (error) {
    if (errorCode(error) === 'EEXIST' && (await stat(target).catch(() => null))) throw new BlobExists(target)
    // A delete at the same time may have removed the folder while it was still empty.
    if (errorCode(error) !== 'ENOENT' || triesLeft === 0) throw error
    await addName(target, add, triesLeft - 1)
  }
}

const noHardLinks = ['EPERM', 'ENOTSUP', 'ENOSYS', 'EXDEV']

/**
 * Gives a complete file a second name. Unlike a rename, a hard link fails when the name is taken.
 * `fallback` runs instead on a file system that has no hard links.
 */
export function linkDurably(file: string, target: string, fallback: () => Promise<void>): Promise<void> {
  return addName(target, () => link(file, target)).catch((error) => {
    if (!noHardLinks.includes(errorCode(error) ?? '')) throw error
    return fallback()
  })
}

/** For network shares that have no hard links, where the check and the rename are two steps. */
export function renameDurably(file: string, target: string): Promise<void> {
  return addName(target, async () => {
    if (await stat(target).catch(nullIfAbsent)) throw new BlobExists(target)
    await rename(file, target)
  })
}
