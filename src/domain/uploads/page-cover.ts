import { type Dimensions, imageRules } from './upload-rules.ts'

export const pageCoverSize = { width: 2 * imageRules.cover.minWidth, height: 2 * imageRules.cover.minHeight }

/** A4 loses 6% of its height and Letter 3% of its width, which is less than their margins. */
const mostTrimmed = 0.07

/** How large to draw a page for a cover. One of nearly that shape fills the cover, and any other fits inside it. */
export function pageSizeOnCover(width: number, height: number): Dimensions {
  const scales = [pageCoverSize.width / width, pageCoverSize.height / height]
  const [fits, fills] = [Math.min(...scales), Math.max(...scales)]
  const scale = 1 - fits / fills <= mostTrimmed ? fills : fits
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) }
}
