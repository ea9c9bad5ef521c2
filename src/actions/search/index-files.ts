import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Db } from '../../db/database.ts'
import { lockFile } from '../../db/files/load-file.ts'
import { pageTexts } from '../../db/pages/pages.ts'
import { inTurns } from '../../db/query/in-turns.ts'
import { slicesOf } from '../../db/query/slices.ts'
import { filesBehind, readPassages } from '../../db/search/files.ts'
import { forgetIndexedPdf, type PdfToIndex, setIndexedPdf } from '../../db/search/pdfs.ts'
import { adoptNewRules, readSearchState, stampAgain, stampFile, takeStamp } from '../../db/search/state.ts'
import {
  addForms,
  deleteUnusedForms,
  deleteWords,
  insertWords,
  type Shelf,
  storedWords,
  unusedForms,
  type WordRow,
} from '../../db/search/store-words.ts'
import { transact } from '../../db/transact.ts'
import { langs } from '../../domain/lang.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import { maxPagesRead } from '../../domain/pages/page.ts'
import { langOf, pdfSource, places, rulesVersion, type Source } from '../../domain/search/sources.ts'
import { isFiller, placeWords, wordsOf } from '../../domain/search/words.ts'
import { formsOf } from '../../services/search/forms.ts'
import type { App } from '../app.ts'
import { recordPublicChange } from '../site/public-change.ts'

export const updateSearchJob: NewJob = {
  kind: 'update-search',
  payload: {},
  lane: 'search',
  dedupeKey: 'update-search',
}

const textSources: Source[] = [...langs, 'slug']
const filesPerTurn = 4
const wordsPerTurn = 400
const pagesPerTurn = 10
/** Several times the vocabulary of a long book. */
const mostWordsInPdf = 100_000

function addToVocabulary(trx: Db, source: Source, words: string[]): Promise<void> {
  const rows = words.flatMap((Word) => {
    const { stems, readings } = formsOf(Word, langOf(source))
    return [...stems, ...readings].map((Form) => ({ Form, Word }))
  })
  return addForms(trx, source, rows)
}

function notIn(others: WordRow[]): (row: WordRow) => boolean {
  const keyOf = ({ word, places, pages }: WordRow): string => `${word} ${places} ${pages}`
  const keys = new Set(others.map(keyOf))
  return (row) => !keys.has(keyOf(row))
}

/** Indexes the texts of a few files that have changed, in one short transaction. False if there were none. */
export async function indexSomeTexts(db: Db): Promise<boolean> {
  const files = await filesBehind(db, filesPerTurn)
  if (files.length === 0) return false
  const passages = await readPassages(
    db,
    files.map(({ number }) => number),
  )
  const read = files.map((file) => ({ file, placed: placeWords(passages.get(file.number) ?? []) }))
  await transact(db, async (trx) => {
    await takeStamp(trx)
    for (const { file, placed } of read) {
      if (!(await stampFile(trx, file))) continue
      for (const source of textSources) {
        const shelf = { number: file.number, source }
        const words = placed.get(source) ?? new Map<string, number>()
        const wanted = [...words].map(([word, places]) => ({ word, places, pages: null }))
        const stored = await storedWords(trx, shelf)
        await deleteWords(trx, shelf, stored.filter(notIn(wanted)))
        await insertWords(trx, shelf, wanted.filter(notIn(stored)))
        await addToVocabulary(trx, source, [...words.keys()])
      }
    }
  })
  return true
}

async function wordsOfPdf(db: Db, pdfId: string): Promise<WordRow[]> {
  const pagesOf = new Map<string, number[]>()
  const numbers = Array.from({ length: maxPagesRead }, (_, index) => index + 1)
  for (const some of slicesOf(numbers, pagesPerTurn)) {
    const pages = await pageTexts(db, pdfId, some)
    for (const { number, text } of pages) {
      for (const word of new Set(wordsOf(text))) {
        if (!pagesOf.has(word) && !isFiller(word) && pagesOf.size < mostWordsInPdf) pagesOf.set(word, [])
        pagesOf.get(word)?.push(number)
      }
    }
    if (pages.length < pagesPerTurn) break
    await nextTurn()
  }
  return [...pagesOf].map(([word, pages]) => ({
    word,
    places: pages.length > 1 ? places.severalPages : places.onePage,
    pages: pages.join(),
  }))
}

/** Writes in short transactions. A search reads none of a new PDF's words until the last has committed. */
export async function indexPdf(app: App, pdf: PdfToIndex): Promise<void> {
  const { db } = app
  const shelf: Shelf = { number: pdf.number, source: pdfSource(pdf.lang) }
  const wanted = pdf.pdfId ? await wordsOfPdf(db, pdf.pdfId) : []
  const stored = await storedWords(db, shelf)
  const isNew = notIn(stored)

  if (pdf.indexedId !== pdf.pdfId) await setIndexedPdf(db, pdf, null)
  await inTurns(db, stored.filter(notIn(wanted)), wordsPerTurn, (trx, rows) => deleteWords(trx, shelf, rows))
  await inTurns(db, wanted, wordsPerTurn, async (trx, rows) => {
    await takeStamp(trx)
    await insertWords(trx, shelf, rows.filter(isNew))
    await addToVocabulary(
      trx,
      shelf.source,
      rows.map(({ word }) => word),
    )
  })
  await transact(db, async (trx) => {
    await takeStamp(trx)
    const file = await lockFile(trx, pdf.fileId)
    if (!file) return
    await (pdf.pdfId ? setIndexedPdf(trx, pdf, pdf.pdfId) : forgetIndexedPdf(trx, pdf))
    await stampAgain(trx, pdf.number)
    if (file.status === 'published' && wanted.length > 0) await recordPublicChange(app, trx)
  })
}

/** After an upgrade that changed the rules, has every file indexed again. */
export async function noticeNewRules(db: Db): Promise<void> {
  const { rules, files } = await readSearchState(db)
  // An empty database stays as the migrations left it, so that `move` can still fill it.
  if (rules < rulesVersion && files > 0) await transact(db, adoptNewRules)
}

/** Takes out of the vocabulary the words that no file holds any more. */
export async function sweepVocabulary({ db }: App): Promise<void> {
  for (const source of [...textSources, ...langs.map(pdfSource)]) {
    await inTurns(db, await unusedForms(db, source), wordsPerTurn, async (trx, forms) => {
      await takeStamp(trx)
      await deleteUnusedForms(trx, source, forms)
    })
    await nextTurn()
  }
}
