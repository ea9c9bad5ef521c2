import type { Slot } from '../files/file.ts'

export type ImageSlot = Extract<Slot, 'cover' | 'og'>

export const pdfRule = {
  maxBytes: 50_000_000,
  type: 'application/pdf',
  keptVersions: 5,
  lastVersion: 255,
} as const

export const imageExtensions = { 'image/jpeg': 'jpg', 'image/png': 'png', 'image/webp': 'webp' } as const
export type ImageType = keyof typeof imageExtensions

export const imageLimits = { maxBytes: 5_000_000, maxPixels: 50_000_000 } as const

/** `ratio` is in whole numbers, so that the edge of the tolerance is exact. */
export const imageRules = {
  cover: { ratio: [3, 4], ratioName: '3:4', tolerancePercent: 2, minWidth: 600, minHeight: 800 },
  og: { ratio: [191, 100], ratioName: '1.91:1', tolerancePercent: 5, minWidth: 1200, minHeight: 630 },
} as const

/** As displayed, after EXIF rotation. */
export interface Dimensions {
  width: number
  height: number
}

export type DimensionFault = 'WRONG_ASPECT_RATIO' | 'IMAGE_TOO_SMALL' | 'TOO_MANY_PIXELS'

export function isImageSlot(slot: Slot): slot is ImageSlot {
  return slot === 'cover' || slot === 'og'
}

export function isImageType(type: string | null | undefined): type is ImageType {
  return Object.hasOwn(imageExtensions, type ?? '')
}

export function maxBytesFor(slot: Slot): number {
  return isImageSlot(slot) ? imageLimits.maxBytes : pdfRule.maxBytes
}

export function dimensionFaults(slot: ImageSlot, { width, height }: Dimensions): DimensionFault[] {
  const { ratio, tolerancePercent, minWidth, minHeight } = imageRules[slot]
  const [across, down] = ratio
  const faults: DimensionFault[] = []
  if (100 * Math.abs(width * down - height * across) > tolerancePercent * height * across) {
    faults.push('WRONG_ASPECT_RATIO')
  }
  if (width < minWidth || height < minHeight) faults.push('IMAGE_TOO_SMALL')
  if (width * height > imageLimits.maxPixels) faults.push('TOO_MANY_PIXELS')
  return faults
}

/** "4:3" where small whole numbers give the ratio exactly, otherwise "0.71:1". */
export function ratioName({ width, height }: Dimensions): string {
  for (let down = 1; down <= 16; down++) {
    if ((width * down) % height === 0) return `${(width * down) / height}:${down}`
  }
  return `${(width / height).toFixed(2)}:1`
}
