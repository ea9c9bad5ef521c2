import type { HonoRequest } from 'hono'
import { withoutGluedMarks } from '../../domain/site/pasted-address.ts'
import { type ListingQuery, readListingQuery } from '../listing-query.ts'

/** The page number ends a listing's address, so it is what a message glues its punctuation to. */
export function listingQueryOf(request: HonoRequest): ListingQuery {
  return readListingQuery((name) => {
    const value = request.query(name)
    return value && name === 'page' ? withoutGluedMarks(value) : value
  })
}
