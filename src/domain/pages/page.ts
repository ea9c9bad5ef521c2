/** Left, top, width and height, as fractions of the page as it is shown. */
export type Box = [x: number, y: number, width: number, height: number]

/** A word in logical order and in NFKC, as someone would type it. */
export interface Word {
  text: string
  box: Box
}

/** `undrawable` means that no page could be drawn. Such a PDF is still valid. */
export type DrawingState = 'waiting' | 'drawn' | 'undrawable'

/** What is known of one PDF version. The counts and `hasText` are final once it has stopped waiting. */
export interface Drawing {
  state: DrawingState
  /** Pages 1 to this number are stored, with an image or without. */
  pagesRead: number
  pagesDrawn: number
  hasText: boolean
}

export const notBegun: Drawing = { state: 'waiting', pagesRead: 0, pagesDrawn: 0, hasText: false }

/** Later pages get no image and no text, so that one upload cannot keep the server busy for hours. */
export const maxPagesRead = 1000

export interface Page {
  /** From 1. */
  number: number
  /** Of the large image, in pixels. */
  width: number
  height: number
  /** Equal for pages that look exactly the same. Null for a page that could not be drawn, and has no image. */
  pixelHash: string | null
}

/** A sketch is the whole page stretched to this size: a byte for each point, row by row, 0 black and 255 white. */
export const sketchSize = { width: 96, height: 128 }

export const thumbnailWidth = 240

type Size = Pick<Page, 'width' | 'height'>

function scaled({ width, height }: Size, scale: number): Size {
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) }
}

/** A stamp and a poster get as many pixels as an A4 page, so each costs the same to draw and to send. */
export function imageSizeOf(width: number, height: number): Size {
  const byArea = Math.sqrt((1200 * 1697) / (width * height))
  return scaled({ width, height }, Math.min(byArea, 8000 / Math.max(width, height)))
}

export function thumbnailSizeOf(image: Size): Size {
  return scaled(image, Math.min(1, thumbnailWidth / image.width))
}

export type PageImageSize = 'large' | 'thumbnail'

export type Shortfall = 'undrawable' | 'partlyDrawn' | 'noText'

/** What a PDF that has been read turned out to lack. */
export function shortfallsOf({ state, pagesDrawn, hasText }: Drawing, pageCount: number): Shortfall[] {
  if (state === 'waiting') return []
  const found: Shortfall[] = []
  if (pagesDrawn < pageCount) found.push(state === 'undrawable' ? 'undrawable' : 'partlyDrawn')
  if (!hasText) found.push('noText')
  return found
}
