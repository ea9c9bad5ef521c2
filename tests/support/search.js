import { PDFDocument } from 'pdf-lib'
import { indexPdf, indexSomeTexts } from '../../src/actions/search/index-files.ts'
import { pdfsBehind } from '../../src/db/search/pdfs.ts'
import { ok } from './given.js'

const asking = (q) => `founder-files?${new URLSearchParams({ q })}`
export const searchPath = (q, lang = 'en') => `${lang === 'en' ? '' : `/${lang}`}/${asking(q)}`
export const staffSearchPath = (q) => `/admin/${asking(q)}`

/** The numbers of the files that a search finds, in order. */
export async function numbersAt(client, path) {
  return ok(await client.get(path)).items.map((item) => item.fileNumber)
}

/** A PDF with a page for each text. */
export async function pdfSaying(texts) {
  const pdf = await PDFDocument.create({ updateMetadata: false })
  for (const text of texts) pdf.addPage([400, 100]).drawText(text, { x: 10, y: 50, size: 12 })
  return Buffer.from(await pdf.save())
}

/** What the index's job does, with no runner. */
export async function indexAll(app) {
  while (await indexSomeTexts(app.db));
  for (const pdf of await pdfsBehind(app.db, 100_000)) await indexPdf(app, pdf)
}
