import type { Db } from '../../../db/database.ts'
import { drawingOf, pagesOf, pageTexts } from '../../../db/pages/pages.ts'
import { type FounderFile, isServable, type Upload } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import { type Drawing, maxPagesRead, notBegun, type Page } from '../../../domain/pages/page.ts'

/** One language's PDF in the reader. */
export interface Pane {
  lang: Lang
  pdf: Upload | null
  drawing: Drawing
  pageCount: number
  /** The pages that have an image, by number. */
  images: Map<number, Page>
}

/** Why a pane shows no image. */
export type Absence =
  | 'noPdf'
  | 'scanning'
  | 'malicious'
  | 'scanFailed'
  | 'ended'
  | 'pastLimit'
  | 'beingDrawn'
  | 'undrawable'
  | 'pageUndrawable'

export async function loadPane(db: Db, file: FounderFile, lang: Lang): Promise<Pane> {
  const { pdf } = file.langs[lang]
  const pageCount = pdf?.pageCount ?? 0
  if (!pdf || !isServable(pdf)) return { lang, pdf, pageCount, drawing: notBegun, images: new Map() }
  const drawing = await drawingOf(db, pdf.id)
  const drawn = (await pagesOf(db, pdf.id)).filter(({ pixelHash }) => pixelHash !== null)
  return {
    lang,
    pdf,
    drawing,
    pageCount: Math.max(pageCount, drawing.pagesRead),
    images: new Map(drawn.map((page) => [page.number, page])),
  }
}

export function absenceOf({ pdf, drawing, pageCount, images }: Pane, page: number): Absence | null {
  if (images.has(page)) return null
  if (!pdf) return 'noPdf'
  if (pdf.scan === 'pending') return 'scanning'
  if (!isServable(pdf)) return pdf.scan === 'malicious' ? 'malicious' : 'scanFailed'
  if (page > pageCount) return 'ended'
  if (drawing.state === 'undrawable') return 'undrawable'
  if (page > maxPagesRead) return 'pastLimit'
  return drawing.state === 'waiting' && page > drawing.pagesRead ? 'beingDrawn' : 'pageUndrawable'
}

export function expectsPages({ pdf, drawing }: Pane): boolean {
  return !!pdf && drawing.state === 'waiting' && (isServable(pdf) || pdf.scan === 'pending')
}

export async function textOf(db: Db, { pdf }: Pane, page: number): Promise<string> {
  if (!pdf || !isServable(pdf)) return ''
  return (await pageTexts(db, pdf.id, [page]))[0]?.text ?? ''
}
