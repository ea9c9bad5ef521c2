import { readFile } from 'node:fs/promises'
import type { Sharp } from 'sharp'
import { type Dimensions, isImageType } from '../../domain/uploads/upload-rules.ts'
import { inTurn } from '../in-turn.ts'
import { sniff } from '../sniff.ts'
import { openImage } from './reader.ts'

const takeTurn = inTurn()

/** A logo is redrawn, so that none of the upload's own bytes are served. Null if it is not an image. */
async function redraw<T>(localFile: string, draw: (image: Sharp) => Promise<T>): Promise<T | null> {
  if (!isImageType((await sniff(localFile))?.mime)) return null
  const image = await openImage(await readFile(localFile))
  return takeTurn(() => draw(image)).catch(() => null)
}

const inside = { fit: 'inside', withoutEnlargement: true } as const

/** A sponsor's logo, as a small WebP. */
export function drawLogo(localFile: string): Promise<Buffer | null> {
  return redraw(localFile, (image) => image.resize(480, 240, inside).webp({ quality: 90 }).toBuffer())
}

/** How bright, from 0 to 255, each pixel is that lies beside a transparent one. Only these touch the background. */
function outlineOf(rgba: Buffer): number[] {
  const byte = (at: number): number => rgba[at] ?? 0
  const isSolid = (at: number): boolean => (rgba[at + 3] ?? 255) > 127
  const outline: number[] = []
  for (let at = 0; at < rgba.length; at += 4) {
    if (isSolid(at) && !(isSolid(at - 4) && isSolid(at + 4))) {
      outline.push(0.21 * byte(at) + 0.72 * byte(at + 1) + 0.07 * byte(at + 2))
    }
  }
  return outline
}

/** White, unless the logo was drawn for a dark page and would vanish on white. */
function backgroundFor(outline: number[]): string {
  const pale = outline.filter((brightness) => brightness > 220).length
  const dark = outline.filter((brightness) => brightness < 70).length
  return pale > outline.length / 4 && pale > dark ? '#1d1c1a' : '#ffffff'
}

/**
 * The site's logo, as a PNG, which every mail client shows. It has a background of its own, because a page or
 * a mail client may be light or dark. Empty margins are cut to an even one.
 */
export function drawSiteLogo(localFile: string): Promise<(Dimensions & { png: Buffer }) | null> {
  return redraw(localFile, async (image) => {
    const large = await image.resize(1600, 1600, inside).toColourspace('srgb').png().toBuffer()
    const background = backgroundFor(outlineOf(await (await openImage(large)).ensureAlpha().raw().toBuffer()))
    const flat = await (await openImage(large)).flatten({ background }).toBuffer({ resolveWithObject: true })
    const whole = await openImage(flat.data)
    // sharp cannot trim a picture that is under three pixels wide or high.
    const trimmed = Math.min(flat.info.width, flat.info.height) < 3 ? whole : whole.trim({ background })
    const mark = await trimmed.resize(620, 120, inside).toBuffer({ resolveWithObject: true })
    // A logo that fills its picture, such as a coloured tile, needs no margin.
    const { isOpaque } = await (await openImage(large)).stats()
    const fillsPicture = isOpaque && !mark.info.trimOffsetLeft && !mark.info.trimOffsetTop
    const margin = fillsPicture ? 0 : Math.ceil(mark.info.height / 4)
    const { data, info } = await (await openImage(mark.data))
      .extend({ top: margin, bottom: margin, left: margin, right: margin, background })
      .png({ compressionLevel: 9, palette: true })
      .toBuffer({ resolveWithObject: true })
    return { png: data, width: info.width, height: info.height }
  })
}
