import type { MiddlewareHandler } from 'hono'
import { Refusal } from '../../../domain/refusal.ts'
import { second } from '../../../domain/time.ts'
import { clientAddress } from '../../client-address.ts'
import type { WebEnv } from '../../env.ts'
import { listingQueryOf } from '../../listing-query.ts'
import { rateLimit } from '../../rate-limit.ts'
import { answerTooManySearches } from '../errors.ts'

// Ten a second is enough to search at every key of a fast typist, or for a full room behind one address.
const perVisitorAddress = rateLimit({ limit: 300, windowMs: 30 * second })

/** The page cache answers before this runs, so a cached search is not counted. */
export const limitSearches: MiddlewareHandler<WebEnv> = async (c, next) => {
  const { search } = listingQueryOf(c.req)
  try {
    if (search) perVisitorAddress.take(c.var.app, clientAddress(c))
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return answerTooManySearches(c, search, Number(error.details.seconds))
  }
  return next()
}
