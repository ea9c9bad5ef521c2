import { inflateRawSync } from 'node:zlib'
import type { Nullable, SelectQueryBuilder } from 'kysely'
import { type Box, type Drawing, notBegun, type Page, type Word } from '../../domain/pages/page.ts'
import { recordOf } from '../../domain/record.ts'
import type { Db, Tables } from '../database.ts'

/** The row may be missing, or come from a left join. */
export function toDrawing(row?: Nullable<Omit<Tables['FounderFilePdf'], 'Id'>>): Drawing {
  if (!row?.State) return notBegun
  const [pagesRead, pagesDrawn] = [Number(row.PagesRead), Number(row.PagesDrawn)]
  return { state: row.State, pagesRead, pagesDrawn, hasText: Boolean(row.HasText) }
}

/** A drawing for each of these uploads, by its id, in one query. */
export async function drawingsOf(db: Db, pdfIds: readonly string[]): Promise<Record<string, Drawing>> {
  if (pdfIds.length === 0) return {}
  const rows = await db
    .selectFrom('FounderFilePdf')
    .select(['Id', 'State', 'PagesRead', 'PagesDrawn', 'HasText'])
    .where('Id', 'in', pdfIds)
    .execute()
  return recordOf(pdfIds, (id) => toDrawing(rows.find(({ Id }) => Id === id)))
}

export async function drawingOf(db: Db, pdfId: string): Promise<Drawing> {
  return (await drawingsOf(db, [pdfId]))[pdfId] ?? notBegun
}

/** All of a PDF's pages, or those with these `numbers`, in order. */
function pages(
  db: Db,
  pdfId: string,
  numbers?: readonly number[],
): SelectQueryBuilder<Tables, 'FounderFilePdfPage', { number: number }> {
  const all = db
    .selectFrom('FounderFilePdfPage')
    .select('Number as number')
    .where('PdfId', '=', pdfId)
    .orderBy('Number')
  // SQL Server refuses an empty list, and there is no page 0.
  return numbers ? all.where('Number', 'in', [0, ...numbers]) : all
}

export function pagesOf(db: Db, pdfId: string, numbers?: readonly number[]): Promise<Page[]> {
  return pages(db, pdfId, numbers)
    .select(['Width as width', 'Height as height', 'PixelHash as pixelHash'])
    .execute()
}

/** A page's text is its words with a space between them. */
export function pageTexts(
  db: Db,
  pdfId: string,
  numbers?: readonly number[],
): Promise<{ number: number; text: string }[]> {
  return pages(db, pdfId, numbers).select('Text as text').execute()
}

/** By page number. A page that could not be drawn is left out. */
export async function pageSketches(
  db: Db,
  pdfId: string,
  numbers?: readonly number[],
): Promise<Map<number, Uint8Array>> {
  const rows = await pages(db, pdfId, numbers).select('Sketch').execute()
  const sketches = new Map<number, Uint8Array>()
  for (const { number, Sketch } of rows)
    if (Sketch) sketches.set(number, inflateRawSync(Buffer.from(Sketch, 'base64')))
  return sketches
}

/** By page number. A full page has about 20 KB of them, so ask only for the pages that you need. */
export async function pageWords(
  db: Db,
  pdfId: string,
  numbers?: readonly number[],
): Promise<Map<number, Word[]>> {
  const rows = await pages(db, pdfId, numbers).select('Words').execute()
  const parse = (json: string): Word[] =>
    (JSON.parse(json) as [string, ...Box][]).map(([text, ...box]) => ({ text, box }))
  return new Map(rows.map(({ number, Words }) => [number, parse(Words)]))
}
