import { PDFDocument, rgb, StandardFonts } from 'pdf-lib'

const vocabulary =
  `founder investor round runway price market team board share option customer growth cash plan
  month term sheet hire product sales cost value risk deal bank goal week data trust offer`.split(/\s+/)

/** Sixty words that depend only on the seed. */
export function prose(seed) {
  let state = seed * 7919 + 1
  return Array.from({ length: 60 }, () => {
    state = (state * 48271) % 2147483647
    return vocabulary[state % vocabulary.length]
  }).join(' ')
}

/**
 * A PDF with "Page 2 of 5" at the foot of each page. A page is its text, or `{ text, bar }` with a bar of that
 * height. `mirrored` gives facing pages mirrored margins, and `scanned` draws the number as marks, not as text.
 */
export async function pagedPdf(pages, { mirrored = false, scanned = false } = {}) {
  const pdf = await PDFDocument.create({ updateMetadata: false })
  const font = await pdf.embedFont(StandardFonts.Helvetica)
  for (const [place, content] of pages.entries()) {
    const { text, bar } = typeof content === 'string' ? { text: content } : content
    const page = pdf.addPage()
    const x = mirrored && place % 2 ? 91 : 70
    if (text) page.drawText(text, { x, y: 700, size: 14, lineHeight: 22, maxWidth: 430, font })
    if (bar) page.drawRectangle({ x: x + 40, y: 150, width: 120, height: bar, color: rgb(0.1, 0.4, 0.5) })
    if (scanned) page.drawRectangle({ x: 290, y: 40, width: 4 * (place + 1), height: 8, color: rgb(0, 0, 0) })
    else page.drawText(`Page ${place + 1} of ${pages.length}`, { x: 260, y: 40, size: 10, font })
  }
  return Buffer.from(await pdf.save())
}
