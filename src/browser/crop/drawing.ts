import type { Crop } from '../../domain/uploads/crop.ts'
import { type Dimensions, imageLimits } from '../../domain/uploads/upload-rules.ts'

/** Sizes the canvas, and fills it with this part of the image. */
export function paint(
  canvas: HTMLCanvasElement,
  size: Dimensions,
  image: ImageBitmap | HTMLCanvasElement,
  part: Crop,
): CanvasRenderingContext2D {
  canvas.width = size.width
  canvas.height = size.height
  const context = canvas.getContext('2d') as CanvasRenderingContext2D
  context.imageSmoothingQuality = 'high'
  context.scale(size.width / part.width, size.height / part.height)
  context.drawImage(image, -part.x, -part.y)
  context.resetTransform()
  return context
}

/** A photo stays a JPEG. Anything else may be transparent, so it becomes a PNG unless that is too large. */
export async function encode(context: CanvasRenderingContext2D, originalType: string): Promise<File> {
  const { canvas } = context
  const as = (type: string): Promise<Blob | null> => new Promise((done) => canvas.toBlob(done, type, 0.92))
  let blob = originalType === 'image/jpeg' ? null : await as('image/png')
  if (!blob || blob.size > imageLimits.maxBytes) {
    // Otherwise what is transparent would turn black.
    context.globalCompositeOperation = 'destination-over'
    context.fillStyle = 'white'
    context.fillRect(0, 0, canvas.width, canvas.height)
    blob = await as('image/jpeg')
  }
  if (!blob) throw new Error('The browser could not encode the image.')
  return new File([blob], 'cropped', { type: blob.type })
}
