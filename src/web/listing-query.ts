import type { HonoRequest } from 'hono'
import { withoutGluedMarks } from '../domain/site/pasted-address.ts'
import { latinDigits } from '../domain/text/text.ts'
import { pageNumber } from './paging.ts'

export const longestSearch = 100

export interface ListingQuery {
  search: string
  page: number
}

/** The only parameters that a listing reads. */
export function readListingQuery(query: (name: string) => string | undefined): ListingQuery {
  const words = (query('q') ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const digits = latinDigits(query('page') ?? '').trim()
  return {
    search: words.slice(0, longestSearch).toWellFormed(),
    page: pageNumber(digits.replace(/^0+/, '')),
  }
}

/** For a public listing. Its address ends with the page number, so a pasted one may have punctuation there. */
export function listingQueryOf(request: HonoRequest): ListingQuery {
  return readListingQuery((name) => {
    const value = request.query(name)
    return value && name === 'page' ? withoutGluedMarks(value) : value
  })
}

/** Empty for the first page of a listing with no search, so that each page has one address. */
export function queryString({ search, page }: ListingQuery): string {
  const parts = [search && `q=${encodeURIComponent(search)}`, page > 1 && `page=${page}`].filter(Boolean)
  return parts.length > 0 ? `?${parts.join('&')}` : ''
}
