import type { Db } from '../../db/database.ts'
import { readTermsInUse } from '../../db/search/files.ts'
import { candidateWords, holdersOf, pagesOfWords, type SourceWord } from '../../db/search/look-up.ts'
import { groupBy } from '../../domain/group-by.ts'
import { type Lang, langs } from '../../domain/lang.ts'
import { isPdf, langOf, pdfSource, places, type Source } from '../../domain/search/sources.ts'
import { readQuery, wordsOf } from '../../domain/search/words.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { App } from '../app.ts'
import { type Catalogue, currentCatalogue, type Entry, type Order } from './catalogue.ts'
import { combined, fitOf, fits, type Sought, scoreOf, toSought } from './match.ts'

/** A visitor reads one language, and finds published files. Staff read all three, and find any file. */
export type Reader = Lang | 'staff'

export const languagesOf = (reader: Reader): readonly Lang[] => (reader === 'staff' ? langs : [reader])
export const maySee = (reader: Reader, file: Entry): boolean =>
  reader === 'staff' || file.status === 'published'

export interface Search {
  query: string
  reader: Reader
  catalogue: Catalogue
  /** For each word of the query, every file's score by its number. 0 means that the file lacks the word. */
  words: { sought: Sought; scores: Uint16Array }[]
  /** The words of PDFs that answer the query. */
  pdfWords: string[]
}

function sourcesOf(reader: Reader): Source[] {
  return [...langs, ...languagesOf(reader).map(pdfSource), ...(reader === 'staff' ? ['slug' as const] : [])]
}

async function matchingWords(db: Db, sources: Source[], sought: Sought[]): Promise<SourceWord[]> {
  const candidates = await candidateWords(db, {
    sources,
    stems: [...new Set(sought.flatMap(({ stems }) => Object.values(stems).flat()))],
    parts: [...new Set(sought.flatMap(({ parts }) => parts))],
    starts: sought.flatMap(({ startsInPdfs }) => startsInPdfs),
  })
  return candidates.filter(({ source, word }) => sought.some((one) => fitOf(one, source, word)))
}

const distinct = (words: SourceWord[]): string[] => [...new Set(words.map(({ word }) => word))]

/** Scores every file against each word of the query. */
export async function runSearch(app: App, reader: Reader, query: string): Promise<Search> {
  const { db } = app
  const catalogue = await currentCatalogue(app)
  const { entries } = catalogue
  const sought = readQuery(query).map(toSought)
  const words = sought.map((one) => ({ sought: one, scores: new Uint16Array(entries.length) }))
  if (words.length === 0) return { query, reader, catalogue, words, pdfWords: [] }

  function score(source: Source, word: string, where: number, numbers: number[]): void {
    for (const { sought, scores } of words) {
      const fit = fitOf(sought, source, word)
      if (fit === fits.none) continue
      const value = scoreOf(fit, languagesOf(reader).includes(langOf(source)), where)
      for (const number of numbers) scores[number] = combined(scores[number] ?? 0, value)
    }
  }

  const sources = sourcesOf(reader)
  const matching = await matchingWords(db, sources, sought)
  for (const { source, word, places, numbers } of await holdersOf(db, sources, distinct(matching))) {
    const lang = langOf(source)
    const isCurrent = isPdf(source)
      ? (number: number) => entries[number]?.indexedPdfs.includes(lang)
      : (number: number) => entries[number]?.words === null
    score(source, word, places, numbers.filter(isCurrent))
  }
  for (const { number, words: placed } of catalogue.behind) {
    for (const source of sources)
      for (const [word, where] of placed?.get(source) ?? []) score(source, word, where, [number])
  }
  for (const { id, names } of await readTermsInUse(db)) {
    const numbers = catalogue.withTerm.get(id) ?? []
    for (const lang of langs)
      for (const word of wordsOf(names[lang])) score(lang, word, places.termName, numbers)
  }
  return {
    query,
    reader,
    catalogue,
    words,
    pdfWords: distinct(matching.filter(({ source }) => isPdf(source))),
  }
}

export function holdsAll(words: Search['words'], { number }: Entry): boolean {
  for (const { scores } of words) if (!scores[number]) return false
  return words.length > 0
}

/** The files that hold every word, and that the reader may see. */
export function matches({ catalogue, reader, words }: Search, order: Order): Entry[] {
  return catalogue.sorted(order).filter((file) => holdsAll(words, file) && maySee(reader, file))
}

/** Files that match as well as each other keep their order. `named` is one that the query gives the number of. */
export function bestFirst({ query, reader, words }: Search, files: Entry[], named?: Entry): Entry[] {
  const phrase = foldForSearch(query)
  const phraseIn = phrase.includes(' ') ? languagesOf(reader) : []
  const byScore = groupBy(files, ({ number, foldedTitles }) => {
    if (number === named?.number) return Number.POSITIVE_INFINITY
    let sum = phraseIn.some((lang) => foldedTitles[lang].includes(phrase)) ? places.title : 0
    for (const { scores } of words) sum += scores[number] ?? 0
    return sum
  })
  const groups = [...byScore].sort(([a], [b]) => b - a).map(([, group]) => group)
  return ([] as Entry[]).concat(...groups)
}

/** By language, the pages of a file's PDF that match. */
export type MatchingPages = Partial<Record<Lang, number[]>>

/** By file number. The pages that hold the most words of the query, and whole words if the PDF has them. */
export async function matchingPages(
  db: Db,
  search: Search,
  files: Entry[],
): Promise<Map<number, MatchingPages>> {
  const { reader, words, pdfWords } = search
  const found = new Map(files.map(({ number }): [number, MatchingPages] => [number, {}]))
  if (files.length === 0) return found
  const rows = await pagesOfWords(db, [...found.keys()], languagesOf(reader).map(pdfSource), pdfWords)
  for (const { number, indexedPdfs } of files) {
    for (const lang of indexedPdfs) {
      const own = rows.filter((row) => row.number === number && row.source === pdfSource(lang))
      const pagesOfEach = words.flatMap(({ sought }) => {
        const from = (least: number): number[] =>
          own.flatMap(({ source, word, pages }) => (fitOf(sought, source, word) >= least ? pages : []))
        const whole = from(fits.stem)
        return [...new Set(whole.length > 0 ? whole : from(fits.start))]
      })
      const counted = [...groupBy(pagesOfEach, (page) => page)]
      const most = Math.max(...counted.map(([, hits]) => hits.length))
      const pages = counted.filter(([, hits]) => hits.length === most).map(([page]) => page)
      if (pages.length > 0) found.set(number, { ...found.get(number), [lang]: pages.sort((a, b) => a - b) })
    }
  }
  return found
}
