import { type Dimensions, type ImageSlot, imageRules } from './upload-rules.ts'

export interface Point {
  x: number
  y: number
}

/** A part of an image, in its pixels. `x` and `y` are the top left corner. */
export type Crop = Point & Dimensions

/** An image that we make is at most this many times the minimum size, which is enough for dense screens. */
const largestScale = 2

function clamp(value: number, most: number): number {
  return Math.max(0, Math.min(value, most))
}

/**
 * The part that has the slot's shape, as near to `centre` as the edges allow. At `zoom` 0 it is as large as fits,
 * and at 1 it has the minimum size, so no crop is ever enlarged.
 */
export function cropOf(slot: ImageSlot, image: Dimensions, centre: Point, zoom: number): Crop {
  const { minWidth, minHeight } = imageRules[slot]
  const widest = Math.min(image.width / minWidth, image.height / minHeight)
  const scale = widest + (1 - widest) * zoom
  const [width, height] = [Math.round(minWidth * scale), Math.round(minHeight * scale)]
  return {
    x: clamp(Math.round(centre.x - width / 2), image.width - width),
    y: clamp(Math.round(centre.y - height / 2), image.height - height),
    width,
    height,
  }
}

export function storedSizeOf(slot: ImageSlot, crop: Dimensions): Dimensions {
  const { minWidth, minHeight } = imageRules[slot]
  const largest = { width: minWidth * largestScale, height: minHeight * largestScale }
  return crop.width > largest.width ? largest : { width: crop.width, height: crop.height }
}
