import type { Sharp } from 'sharp'
import { openImage } from './reader.ts'

type Size = { width: number; height: number }

/** A WebP of the cover at 3:4. */
export async function resizedCover(bytes: Buffer, width: number): Promise<Buffer> {
  return (await openImage(bytes))
    .resize(width, Math.round((width * 4) / 3))
    .webp({ quality: 80, smartSubsample: true })
    .toBuffer()
}

// Every social network reads JPEG, which has no transparency.
function asJpeg(image: Sharp): Promise<Buffer> {
  return image.flatten({ background: 'white' }).jpeg({ quality: 85 }).toBuffer()
}

export async function resizedSocialImage(bytes: Buffer, size: Size): Promise<Buffer> {
  return asJpeg((await openImage(bytes)).resize(size))
}

/** The whole cover, on top of a blurred and darkened copy of itself. */
export async function socialImageFromCover(bytes: Buffer, size: Size): Promise<Buffer> {
  const height = Math.round(size.height * 0.86)
  const cover = await (await openImage(bytes))
    .resize({ height })
    .flatten({ background: 'white' })
    .png()
    .toBuffer()
  const background = (await openImage(cover)).resize(size).blur(40).modulate({ brightness: 0.6 })
  return asJpeg(background.composite([{ input: cover }]))
}
