import type { CardRow } from '../../../db/site/cards.ts'
import { findNamedTerm } from '../../../db/site/terms.ts'
import type { WebContext } from '../../env.ts'
import { listingQueryOf } from '../../listing-query.ts'
import { answerMissing } from '../errors.ts'
import { answerPage } from './answer.ts'
import { cardOf, contractChanges } from './card.ts'
import { cardJson } from './json.ts'
import { readListing, type Subject } from './listing-content.ts'
import { listingPage } from './listing-view.ts'

export async function showListing(c: WebContext, subject: Subject | null): Promise<Response> {
  const { app, lang } = c.var
  const now = app.clock.now()
  const query = listingQueryOf(c.req)
  const listing = await readListing(app, lang, subject, query)
  if (query.page > listing.pageCount) return answerMissing(c, null)

  const { cards, total, featured, pages } = listing
  const itemOf = (row: CardRow): object => ({
    ...cardJson(row, cardOf(row, lang, now)),
    ...(pages && { pages: pages.get(row.FileNumber) }),
  })
  return answerPage(c, {
    page: listingPage(listing, app, lang, now),
    json: () => ({ items: cards.map(itemOf), total }),
    area: query.search ? 'searchesAndErrors' : 'content',
    renderedAt: now,
    changesAt: contractChanges([...featured, ...cards]),
  })
}

export async function showTermListing(c: WebContext, kind: Subject['kind'], slug: string): Promise<Response> {
  const term = await findNamedTerm(c.var.app.db, c.var.lang, kind, slug)
  return term ? showListing(c, { ...term, kind }) : answerMissing(c, null)
}
