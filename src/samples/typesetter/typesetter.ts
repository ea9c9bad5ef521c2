import type { PDFPage, RGB } from 'pdf-lib'

export interface TextStyle {
  face: 'heading' | 'body'
  size: number
  colour: RGB
}

/** Sets a paragraph between the margins, from `top` down, and gives the height at which it ends. */
export type Typesetter = (page: PDFPage, text: string, top: number, style: TextStyle) => Promise<number>

/** A5, in points. */
export const sheet = { width: 420, height: 595, margin: 44 }
export const measure = sheet.width - 2 * sheet.margin
