import { readFileSync } from 'node:fs'
import { PDFDocument } from 'pdf-lib'
import { getDocumentProxy } from 'unpdf'
import { indexPdf, indexSomeTexts } from '../../src/actions/search/index-files.ts'
import { insertInBulk } from '../../src/db/query/insert-in-bulk.ts'
import { pdfsBehind } from '../../src/db/search/pdfs.ts'
import { transact } from '../../src/db/transact.ts'
import { guides } from '../../src/samples/guides.ts'
import { samplePath } from '../../src/samples/sample-files.ts'
import { actualTextsOf } from '../../src/services/pdf/actual-text.ts'
import { optionsForWords, wordsOfPage } from '../../src/services/pdf/words.ts'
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

async function textsOf(file) {
  const pdf = await getDocumentProxy(new Uint8Array(readFileSync(file)), optionsForWords)
  const actualTexts = actualTextsOf(file)
  const texts = []
  for (let number = 1; number <= pdf.numPages; number++) {
    const words = await wordsOfPage(await pdf.getPage(number), actualTexts)
    texts.push(words.map(({ text }) => text).join(' '))
  }
  await pdf.destroy()
  return texts
}

/** Reads the text of the seeded PDFs in `langs`, and indexes everything. It draws no page, which saves minutes. */
export async function indexSamples(app, langs) {
  const texts = { en: [], ar: [], fr: [] }
  for (const lang of langs)
    for (const guide of guides) texts[lang].push(await textsOf(samplePath(guide, lang)))
  await transact(app.db, async (db) => {
    const pdfs = await db
      .selectFrom('FounderFileAsset as pdf')
      .innerJoin('FounderFile as f', 'f.Id', 'pdf.FounderFileId')
      .select(['pdf.Id', 'Slot', 'FileNumber'])
      .where('Slot', '<>', 'cover')
      .execute()
    const read = { State: 'undrawable', PagesRead: 0, PagesDrawn: 0, HasText: true }
    const noImage = { Width: 1, Height: 1, StartByte: 0, ThumbnailBytes: 0, ImageBytes: 0, Words: '[]' }
    const pages = pdfs.flatMap(({ Id, Slot, FileNumber }) => {
      const own = texts[Slot][(FileNumber - 1) % guides.length] ?? []
      return own.map((Text, n) => ({ PdfId: Id, Number: n + 1, Text, ...noImage }))
    })
    await insertInBulk(
      db,
      'FounderFilePdf',
      pdfs.map(({ Id }) => ({ Id, ...read })),
    )
    await insertInBulk(db, 'FounderFilePdfPage', pages)
    while (await indexSomeTexts(db));
    for (const pdf of await pdfsBehind(db, pdfs.length)) await indexPdf({ ...app, db }, pdf)
  })
}
