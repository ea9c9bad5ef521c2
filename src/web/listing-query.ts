import { latinDigits } from '../domain/text/text.ts'
import { pageNumber } from './paging.ts'

export const longestSearch = 100

export interface ListingQuery {
  search: string
  page: number
}

/** All of a query string that a listing heeds.  */
export function readListingQuery(query: (name: string) => string | undefined): ListingQuery {
  const words = (query('q') ?? '').replace(/[\s\p{Cc}]+/gu, ' ').trim()
  const digits = latinDigits(query('page') ?? '').trim()
  return {
    search: words.slice(0, longestSearch).toWellFormed(),
    page: pageNumber(digits.replace(/^0+/, '')),
  }
}

/** Empty for the first page of a listing with no search, so that each page has one address. */
export function queryString({ search, page }: ListingQuery): string {
  const parts = [search && `q=${encodeURIComponent(search)}`, page > 1 && `page=${page}`].filter(Boolean)
  return parts.length > 0 ? `?${parts.join('&')}` : ''
}
