import { buffer } from 'node:stream/consumers'
import type { PdfKey } from '../../db/pages/drawing.ts'
import type { ImagePlace } from '../../db/pages/images.ts'
import type { PageImageSize } from '../../domain/pages/page.ts'
import type { App } from '../app.ts'
import { drawAgain } from './queue-drawing.ts'

/** A page as WebP. Null if storage has lost it, and then the PDF is drawn again. */
export async function readPageImage(
  app: App,
  pdf: PdfKey,
  place: ImagePlace,
  size: PageImageSize,
): Promise<Buffer | null> {
  const start = place.StartByte + (size === 'large' ? place.ThumbnailBytes : 0)
  const length = size === 'large' ? place.ImageBytes : place.ThumbnailBytes
  const stream = await app.blobs.read(place.Path, { start, end: start + length - 1 })
  const bytes = stream && (await buffer(stream))
  if (bytes?.length === length) return bytes
  await drawAgain(app, pdf, place.Path)
  return null
}
