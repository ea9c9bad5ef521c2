import type { App } from '../../../actions/app.ts'
import type { CardRow } from '../../../db/site/cards.ts'
import { listFeatured, listPublished, type Scope } from '../../../db/site/listings.ts'
import { categoriesInUse, type NamedTerm } from '../../../db/site/terms.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { ListingQuery } from '../../listing-query.ts'
import { type Searched, searchListing } from './listing-search.ts'

const pageSize = 12

/** The category or topic that a listing is about. */
export type Subject = NamedTerm & { kind: 'category' | 'topic' }

export interface Listing extends Searched {
  subject: Subject | null
  query: ListingQuery
  pageCount: number
  /** Shown above the cards. Each also keeps its own card, so featuring a file does not change the paging. */
  featured: CardRow[]
  categories: NamedTerm[]
}

function readCards(app: App, lang: Lang, scope: Scope, { search, page }: ListingQuery): Promise<Searched> {
  const slice = { offset: (page - 1) * pageSize, limit: pageSize }
  return search ? searchListing(app, lang, scope, search, slice) : listPublished(app.db, lang, scope, slice)
}

export async function readListing(
  app: App,
  lang: Lang,
  subject: Subject | null,
  query: ListingQuery,
): Promise<Listing> {
  const { db } = app
  const scope: Scope = subject ? { kind: subject.kind, id: subject.Id } : { kind: 'all' }
  const listed = await readCards(app, lang, scope, query)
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
