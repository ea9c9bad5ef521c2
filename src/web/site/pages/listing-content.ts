import type { Db } from '../../../db/database.ts'
import type { CardRow } from '../../../db/site/cards.ts'
import {
  type Listed,
  listFeatured,
  listPublished,
  type Scope,
  searchPublished,
} from '../../../db/site/listings.ts'
import { categoriesInUse, type NamedTerm } from '../../../db/site/terms.ts'
import type { Lang } from '../../../domain/lang.ts'
import { searchWords } from '../../../domain/search.ts'
import type { ListingQuery } from '../../listing-query.ts'

const pageSize = 12

/** The category or topic that a listing is about. */
export type Subject = NamedTerm & { kind: 'category' | 'topic' }

export interface Listing extends Listed {
  subject: Subject | null
  query: ListingQuery
  pageCount: number
  /** Shown above the cards. Each also keeps its own card, so featuring a file does not change the paging. */
  featured: CardRow[]
  categories: NamedTerm[]
}

function readCards(
  db: Db,
  lang: Lang,
  scope: Scope,
  { search, page }: ListingQuery,
): Promise<Listed> | Listed {
  const slice = { offset: (page - 1) * pageSize, limit: pageSize }
  if (!search) return listPublished(db, lang, scope, slice)
  const words = searchWords(search)
  return words.length > 0 ? searchPublished(db, lang, scope, words, slice) : { total: 0, cards: [] }
}

export async function readListing(
  db: Db,
  lang: Lang,
  subject: Subject | null,
  query: ListingQuery,
): Promise<Listing> {
  const scope: Scope = subject ? { kind: subject.kind, id: subject.Id } : { kind: 'all' }
  const listed = await readCards(db, lang, scope, query)
  const hasHeroes = scope.kind !== 'topic' && !query.search && query.page === 1
  return {
    ...listed,
    subject,
    query,
    pageCount: Math.max(1, Math.ceil(listed.total / pageSize)),
    featured: hasHeroes ? await listFeatured(db, lang, scope) : [],
    categories: await categoriesInUse(db, lang),
  }
}
