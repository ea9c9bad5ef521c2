import { readTermsInUse } from '../../db/search/files.ts'
import { withoutArticle } from '../../domain/search/arabic.ts'
import { nearWord } from '../../domain/search/near-word.ts'
import { isFiller } from '../../domain/search/words.ts'
import { foldForSearch } from '../../domain/search.ts'
import type { App } from '../app.ts'
import { holdsAll, languagesOf, matches, maySee, runSearch, type Search } from './search-files.ts'

const mostShorterQueries = 3

function findsAny({ catalogue, reader }: Search, words: Search['words']): boolean {
  return catalogue.sorted('published').some((file) => holdsAll(words, file) && maySee(reader, file))
}

/** Folded words with their spellings, from the titles and names that this reader can see anyway. Never from a PDF. */
async function shownWords({ db }: App, { catalogue, reader }: Search): Promise<Map<string, string>> {
  const files = catalogue.sorted('published').filter((file) => maySee(reader, file))
  const termIds = new Set(files.flatMap(({ categoryId, topicIds }) => [categoryId, ...topicIds]))
  const terms = (await readTermsInUse(db)).filter(({ id }) => termIds.has(id))
  const texts = [...files.map(({ titles }) => titles), ...terms.map(({ names }) => names)]
  const all = texts.flatMap((text) => languagesOf(reader).map((lang) => text[lang])).join(' ')
  const spellings = [...new Set(all.toLowerCase().match(/[\p{L}\p{M}]+/gu))]
  const words = new Map(spellings.map((spelling) => [withoutArticle(foldForSearch(spelling)), spelling]))
  return new Map([...words].filter(([word]) => !isFiller(word)))
}

/** The query with a near word in place of each that no file holds, if it then finds something. */
export async function correctedQuery(app: App, search: Search): Promise<string | null> {
  const unknown = search.words.filter((word) => !findsAny(search, [word])).map(({ sought }) => sought)
  if (unknown.length === 0) return null
  const shown = await shownWords(app, search)
  const corrected = search.query.split(' ').map((typed) => {
    if (!unknown.some((sought) => sought.typed === typed)) return typed
    return typed.replace(/[\p{L}\p{M}\p{N}]+/gu, (part) => {
      const near = nearWord(withoutArticle(foldForSearch(part)), shown.keys())
      return shown.get(near ?? '') ?? part
    })
  })
  const query = corrected.join(' ')
  if (query === search.query) return null
  return matches(await runSearch(app, search.reader, query), 'published').length > 0 ? query : null
}

/** Queries that find something: with one word left out, or else with one word alone. */
export function shorterQueries(search: Search): string[] {
  const typed = [...new Set(search.words.map(({ sought }) => sought.typed))]
  const fruitful = (queries: string[][]): string[][] =>
    queries.filter((kept) =>
      findsAny(
        search,
        search.words.filter(({ sought }) => kept.includes(sought.typed)),
      ),
    )
  const withoutOne = fruitful(typed.toReversed().map((left) => typed.filter((word) => word !== left)))
  const queries = withoutOne.length > 0 ? withoutOne : fruitful(typed.map((word) => [word]))
  return queries.slice(0, mostShorterQueries).map((words) => words.join(' '))
}
