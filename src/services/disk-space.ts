import { statfs } from 'node:fs/promises'
import { dirname } from 'node:path'

export interface DiskSpace {
  freeBytes: number
  sizeBytes: number
}

/** The disk that holds this folder, or will once it is made. Null if the system does not tell. */
export async function diskSpace(folder: string): Promise<DiskSpace | null> {
  try {
    // `bavail` leaves out the blocks that only root may use.
    const { bavail, blocks, bsize } = await statfs(folder)
    return blocks > 0 ? { freeBytes: bavail * bsize, sizeBytes: blocks * bsize } : null
  } catch (error) {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT' && dirname(folder) !== folder
    return isMissing ? diskSpace(dirname(folder)) : null
  }
}

/** Under a tenth of the disk. But 500 MB, which is ten large PDFs, is always low, and 10 GB never is. */
export function isLow({ freeBytes, sizeBytes }: DiskSpace): boolean {
  return freeBytes < Math.min(Math.max(sizeBytes / 10, 500_000_000), 10_000_000_000)
}
