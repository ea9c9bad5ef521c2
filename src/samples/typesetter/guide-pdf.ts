import { PDFDocument, type PDFPage, ReadingDirection, type RGB, rgb, StandardFonts } from 'pdf-lib'
import { direction, type Lang } from '../../domain/lang.ts'
import type { GuideText } from '../guide.ts'
import { sampleWording } from '../wording.ts'
import { type Art, canvas } from './shapes.ts'
import { measure, sheet, type Typesetter } from './typesetter.ts'

interface Edition {
  lang: Lang
  text: GuideText
  art: Art
}

function colourOf(hex: string): RGB {
  const channel = (at: number): number => Number.parseInt(hex.slice(at, at + 2), 16) / 255
  return rgb(channel(1), channel(3), channel(5))
}

const ink = colourOf('#1c2230')
const grey = colourOf('#5d6470')
const rule = colourOf('#d9d5cc')
const white = colourOf('#ffffff')

async function titlePage(page: PDFPage, set: Typesetter, { lang, text, art }: Edition): Promise<void> {
  const scale = sheet.width / canvas.width
  page.drawRectangle({ width: sheet.width, height: sheet.height, color: colourOf(art.ground) })
  for (const { path, fill } of art.shapes) {
    page.drawSvgPath(path, { x: 0, y: sheet.height + 60, scale, color: colourOf(fill) })
  }
  page.drawRectangle({ x: -5, y: -5, width: sheet.width + 10, height: 235, color: white })
  await set(page, sampleWording[lang].series, 204, { face: 'body', size: 10, colour: colourOf(art.accent) })
  const below = await set(page, text.title, 182, { face: 'heading', size: 25, colour: ink })
  await set(page, text.subtitle, below - 10, { face: 'body', size: 11, colour: grey })
}

async function pointPage(
  page: PDFPage,
  set: Typesetter,
  { lang, text, art }: Edition,
  index: number,
): Promise<void> {
  const [point, advice] = text.points[index] as [string, string]
  const accent = colourOf(art.accent)
  const font = page.doc.embedStandardFont(StandardFonts.TimesRoman)
  const x = direction(lang) === 'rtl' ? sheet.width - sheet.margin - 32 : sheet.margin
  page.drawRectangle({ y: sheet.height - 12, width: sheet.width, height: 12, color: accent })
  page.drawText(String(index + 1), { x, y: 475, font, size: 64, color: accent })
  const below = await set(page, point, 450, { face: 'heading', size: 21, colour: ink })
  await set(page, advice, below - 16, { face: 'body', size: 12, colour: ink })
  await set(page, sampleWording[lang].notes, 230, { face: 'body', size: 10, colour: accent })
  for (let y = 190; y > 70; y -= 26) {
    page.drawRectangle({ x: sheet.margin, y, width: measure, height: 0.5, color: rule })
  }
}

/** A title page, then a page for each learning point. */
export async function printGuide(
  edition: Edition,
  typesetterFor: (pdf: PDFDocument) => Typesetter,
): Promise<Uint8Array> {
  const { lang, text } = edition
  const pdf = await PDFDocument.create({ updateMetadata: false })
  pdf.setTitle(text.title, { showInWindowTitleBar: true })
  pdf.setSubject(sampleWording[lang].disclaimer)
  pdf.setLanguage(lang)
  if (direction(lang) === 'rtl')
    pdf.catalog.getOrCreateViewerPreferences().setReadingDirection(ReadingDirection.R2L)

  const set = typesetterFor(pdf)
  const newPage = (): PDFPage => pdf.addPage([sheet.width, sheet.height])
  await titlePage(newPage(), set, edition)
  for (const index of text.points.keys()) await pointPage(newPage(), set, edition, index)
  for (const page of pdf.getPages()) {
    await set(page, sampleWording[lang].disclaimer, 38, { face: 'body', size: 7.5, colour: grey })
  }
  return pdf.save()
}
