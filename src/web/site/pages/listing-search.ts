import type { App } from '../../../actions/app.ts'
import { bestFirst, matches, matchingPages, runSearch } from '../../../actions/search/search-files.ts'
import { correctedQuery, shorterQueries } from '../../../actions/search/suggest.ts'
import { type Listed, publishedCards, type Scope } from '../../../db/site/listings.ts'
import type { Lang } from '../../../domain/lang.ts'

export interface Searched extends Listed {
  /** By file number, the matching pages of the PDF in the reader's language. */
  pages?: Map<number, number[]>
  /** For a search with no result, queries that find something among all files. */
  suggestions?: { corrected: string | null; others: string[] }
}

export async function searchListing(
  app: App,
  lang: Lang,
  scope: Scope,
  query: string,
  { offset, limit }: { offset: number; limit: number },
): Promise<Searched> {
  const search = await runSearch(app, lang, query)
  const everywhere = matches(search, 'published')
  const found =
    scope.kind === 'all'
      ? everywhere
      : everywhere.filter(
          ({ categoryId, topicIds }) => categoryId === scope.id || topicIds.includes(scope.id),
        )
  if (found.length === 0) {
    const others = everywhere.length > 0 ? [query] : shorterQueries(search)
    return { total: 0, cards: [], suggestions: { corrected: await correctedQuery(app, search), others } }
  }
  const shown = bestFirst(search, found).slice(offset, offset + limit)
  const numbers = shown.map(({ number }) => number)
  const pages = await matchingPages(app.db, search, shown)
  return {
    total: found.length,
    cards: await publishedCards(app.db, lang, numbers),
    pages: new Map(numbers.map((number) => [number, pages.get(number)?.[lang] ?? []])),
  }
}
