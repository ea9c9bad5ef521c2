import { readFile } from 'node:fs/promises'
import { isImageType } from '../../domain/uploads/upload-rules.ts'
import { inTurn } from '../in-turn.ts'
import { sniff } from '../sniff.ts'
import { openImage } from './reader.ts'

const takeTurn = inTurn()

/** The image redrawn as a small WebP, so that none of the upload's own bytes are served. Null if it is not an image. */
export async function drawLogo(localFile: string): Promise<Buffer | null> {
  if (!isImageType((await sniff(localFile))?.mime)) return null
  const image = await openImage(await readFile(localFile))
  const logo = image.resize(480, 240, { fit: 'inside', withoutEnlargement: true }).webp({ quality: 90 })
  return takeTurn(() => logo.toBuffer()).catch(() => null)
}
