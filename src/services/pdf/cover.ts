import sharp from 'sharp'
import { pageCoverSize } from '../../domain/uploads/page-cover.ts'
import type { Dimensions } from '../../domain/uploads/upload-rules.ts'

/** The commonest colour along the page's edges, so that bands of it look like more of the page. */
function edgeColour(pixels: Buffer, { width, height }: Dimensions): string {
  const counts = new Map<string, number>()
  const count = (x: number, y: number): void => {
    const start = 3 * (y * width + x)
    const colour = pixels.toString('hex', start, start + 3)
    counts.set(colour, (counts.get(colour) ?? 0) + 1)
  }
  for (let x = 0; x < width; x++) for (const y of [0, height - 1]) count(x, y)
  for (let y = 0; y < height; y++) for (const x of [0, width - 1]) count(x, y)
  return `#${[...counts].reduce((best, each) => (each[1] > best[1] ? each : best))[0]}`
}

/** A JPEG of the cover's size, with a drawn page in its middle. */
export function encodeCover(pixels: Buffer, size: Dimensions): Promise<Buffer> {
  const fills = size.width >= pageCoverSize.width && size.height >= pageCoverSize.height
  return sharp(pixels, { raw: { ...size, channels: 3 } })
    .resize({ ...pageCoverSize, fit: fills ? 'cover' : 'contain', background: edgeColour(pixels, size) })
    .jpeg({ quality: 90, chromaSubsampling: '4:4:4' })
    .toBuffer()
}
