import { createHash } from 'node:crypto'
import { fileBlocks } from './local-files.ts'

/** In hexadecimal, because SQL Server compares text without case. */
export function sha256(data: string | Buffer): string {
  return createHash('sha256').update(data).digest('hex')
}

export async function sha256OfBlocks(blocks: AsyncIterable<Buffer>): Promise<string> {
  const hash = createHash('sha256')
  for await (const block of blocks) hash.update(block)
  return hash.digest('hex')
}

export function sha256Of(file: string): Promise<string> {
  return sha256OfBlocks(fileBlocks(file, 256 * 1024))
}
