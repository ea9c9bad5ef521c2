import { breakTextIntoLines, type PDFDocument, StandardFonts } from 'pdf-lib'
import { measure, sheet, type Typesetter } from './typesetter.ts'

const leading = { heading: 1.15, body: 1.5 }

export function latinTypesetter(pdf: PDFDocument): Typesetter {
  const fonts = {
    heading: pdf.embedStandardFont(StandardFonts.TimesRomanBold),
    body: pdf.embedStandardFont(StandardFonts.Helvetica),
  }
  return async (page, text, top, { face, size, colour }) => {
    const font = fonts[face]
    const lineHeight = size * leading[face]
    const lines = breakTextIntoLines(text, [' '], measure, (words) => font.widthOfTextAtSize(words, size))
    page.drawText(lines.join('\n'), { x: sheet.margin, y: top - size, font, size, lineHeight, color: colour })
    return top - lines.length * lineHeight
  }
}
