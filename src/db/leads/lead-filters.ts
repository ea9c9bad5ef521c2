import { type Expression, expressionBuilder, type SqlBool, sql } from 'kysely'
import { type AddressSearch, type LeadFilter, noSource } from '../../domain/leads/lead-filter.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { contains, hasPrefix, startsWith } from '../query/like.ts'
import { hasRows } from '../query/results.ts'
import { byCodePoint } from '../query/typed-like.ts'
import { type Leads, ofFileAndSponsor, type Slice, sliceSize, slicesOf, wholePeriod } from './lead-slices.ts'
import { isInTouch } from './people.ts'

type Condition = Expression<SqlBool>

const eb = expressionBuilder<Tables, 'DownloadLead'>()

function isAddress(address: string): Condition {
  // SQL Server's collation takes `ß` for `ss`, which would be someone else's address.
  const exactly = sql<string>`${sql.ref('LeadEmail')} ${byCodePoint}`
  return eb.and([eb('LeadEmail', '=', address), eb(exactly, '=', address)])
}

/** In the order of the index of addresses, so that the database has no reason to use another. */
function byAddress(db: Db, { match, text }: AddressSearch): Leads {
  const condition = match === 'whole' ? isAddress(text) : hasPrefix('LeadEmail', text)
  return db.selectFrom('DownloadLead').where(condition).orderBy('LeadEmail')
}

/** The narrowest reading of `text` that finds someone. A text with a name and an `@` is never taken as a part. */
export async function addressSearchFor(db: Db, text: string): Promise<AddressSearch> {
  const finds = (match: AddressSearch['match']): Promise<boolean> =>
    hasRows(byAddress(db, { match, text }).select('Serial'))
  const hasName = text.indexOf('@') > 0
  if (hasName && (await finds('whole'))) return { match: 'whole', text }
  return { match: hasName || (await finds('start')) ? 'start' : 'part', text }
}

function addressConditions({ address }: LeadFilter): Condition[] {
  if (!address) return []
  if (address.match === 'whole') return [isAddress(address.text)]
  return [(address.match === 'start' ? startsWith : contains)('LeadEmail', address.text)]
}

/** The rule of `consentState`, in SQL. */
function consentConditions({ consent, purpose }: LeadFilter, now: Instant): Condition[] {
  if (!consent && !purpose) return []
  const boxes = { marketing: eb('ConsentMarketing', '=', true), partners: eb('ConsentPartners', '=', true) }
  const ticked = purpose ? boxes[purpose] : eb.or(Object.values(boxes))
  if (!consent) return [ticked]
  if (consent === 'none') return [eb.not(eb.parens(ticked))]
  if (consent === 'withdrawn') return [ticked, eb('WithdrawnAt', 'is not', null)]
  const inTouch = isInTouch(now)
  return [ticked, eb('WithdrawnAt', 'is', null), consent === 'given' ? inTouch : eb.not(inTouch)]
}

function sourceConditions({ source }: LeadFilter): Condition[] {
  if (!source) return []
  if (source === noSource) return [eb('Source', 'is', null)]
  return [eb(eb.fn('lower', ['Source']), '=', eb.fn('lower', [eb.val(source)]))]
}

/** Null if the search finds too many leads for one query, or no index serves it. */
async function fewWithAddress(db: Db, address: LeadFilter['address']): Promise<Leads | null> {
  if (!address || address.match === 'part') return null
  const found = byAddress(db, address)
  if (await found.select('Serial').limit(1).offset(sliceSize).executeTakeFirst()) return null
  // The limit is never reached. It makes the database find these leads first, and filter them afterwards.
  return db.selectFrom(
    found
      .selectAll()
      .limit(2 * sliceSize)
      .as('DownloadLead'),
  ) as unknown as Leads
}

/** The leads that pass the filter at any time, and the slices that make up its period. */
export async function filtered(
  db: Db,
  filter: LeadFilter,
  now: Instant,
): Promise<{ leads: Leads; slices: AsyncIterable<Slice> | Slice[] }> {
  const few = await fewWithAddress(db, filter.address)
  const conditions = [
    ...addressConditions(filter),
    ...sourceConditions(filter),
    ...consentConditions(filter, now),
  ]
  return {
    leads: ofFileAndSponsor(few ?? db.selectFrom('DownloadLead'), filter).where(eb.and(conditions)),
    slices: few ? [wholePeriod(filter)] : slicesOf(db, filter),
  }
}
