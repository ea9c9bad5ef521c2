import type { SelectQueryBuilder } from 'kysely'
import { groupBy } from '../../domain/group-by.ts'
import type { LeadRole } from '../../domain/leads/lead.ts'
import { endOfMonth, type Month, startOfMonth } from '../../domain/sponsors/month.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db, Tables } from '../database.ts'
import { isInTouch } from '../leads/people.ts'

/** Someone who was handed to a sponsor and still consents. The facts are those of the newest handoff. */
export interface HandedPerson {
  email: string
  role: LeadRole
  country: string
  sentAt: Instant
  leadId: string
  /** All of this person's leads that the sponsor holds, oldest first. */
  leads: { id: string; fileNumber: number }[]
}

/** A place in the list, which is newest first. */
export type Place = Pick<HandedPerson, 'sentAt' | 'leadId'>

type Leads = SelectQueryBuilder<Tables, 'DownloadLead', object>

function handedTo(db: Db, sponsorId: string): Leads {
  return db
    .selectFrom('DownloadLead')
    .where('SponsorId', '=', sponsorId)
    .where('SponsorSentAt', 'is not', null)
}

function stillConsenting(db: Db, sponsorId: string, now: Instant): Leads {
  return handedTo(db, sponsorId).where('WithdrawnAt', 'is', null).where(isInTouch(now))
}

async function countAddresses(leads: Leads): Promise<number> {
  const { count } = await leads
    .select((eb) => eb.fn.count('LeadEmail').distinct().as('count'))
    .executeTakeFirstOrThrow()
  return Number(count)
}

export function countHandedIn(db: Db, sponsorId: string, month: Month): Promise<number> {
  return countAddresses(
    handedTo(db, sponsorId)
      .where('SponsorSentAt', '>=', startOfMonth(month))
      .where('SponsorSentAt', '<=', endOfMonth(month)),
  )
}

/** It reads all of the sponsor's leads, so it is for an export and not for a page. */
export function countConsenting(db: Db, sponsorId: string, now: Instant): Promise<number> {
  return countAddresses(stillConsenting(db, sponsorId, now))
}

function handoffsAfter(leads: Leads, place: Place | null, limit: number) {
  const newestFirst = leads
    .select(['LeadEmail as email', 'LeadRole as role', 'LeadCountry as country'])
    .select(['SponsorSentAt as sentAt', 'Id as leadId'])
    .$narrowType<{ sentAt: Instant }>()
    .orderBy('SponsorSentAt', 'desc')
    .orderBy('Id', 'desc')
    .limit(limit)
  if (!place) return newestFirst.execute()
  return newestFirst
    .where('SponsorSentAt', '<=', place.sentAt)
    .where((eb) => eb('SponsorSentAt', '<', place.sentAt).or('Id', '<', place.leadId))
    .execute()
}

/** For a page: it reads `limit` handoffs at most, so there may be more people than it counts. */
export async function countNewest(
  db: Db,
  sponsorId: string,
  now: Instant,
  limit: number,
): Promise<{ count: number; isAll: boolean }> {
  const handoffs = await handoffsAfter(stillConsenting(db, sponsorId, now), null, limit)
  return { count: new Set(handoffs.map(({ email }) => email)).size, isAll: handoffs.length < limit }
}

/** The sponsor is compared here and not in SQL, so that neither engine prefers its index to the address's. */
async function leadsByAddress(db: Db, sponsorId: string, emails: string[]) {
  const rows = await db
    .selectFrom('DownloadLead as got')
    .innerJoin('FounderFile as file', 'file.Id', 'got.FounderFileId')
    .select(['got.Id as id', 'file.FileNumber as fileNumber', 'got.LeadEmail', 'got.SponsorId'])
    .select(['got.SponsorSentAt', 'got.WithdrawnAt'])
    .where('got.LeadEmail', 'in', emails)
    .orderBy('got.SponsorSentAt')
    .orderBy('got.Id')
    .execute()
  const held = rows.filter((row) => row.SponsorId === sponsorId && row.SponsorSentAt && !row.WithdrawnAt)
  return groupBy(held, (row) => row.LeadEmail)
}

/** Each person once, newest first. A batch reads `size` handoffs, so it may hold fewer people. */
export async function* handedPeople(
  db: Db,
  sponsorId: string,
  now: Instant,
  { size, after = null }: { size: number; after?: Place | null },
): AsyncGenerator<HandedPerson[]> {
  const leads = stillConsenting(db, sponsorId, now)
  let handoffs = await handoffsAfter(leads, after, size)
  for (let last = handoffs.at(-1); last; last = handoffs.at(-1)) {
    const leadsOf = await leadsByAddress(
      db,
      sponsorId,
      handoffs.map(({ email }) => email),
    )
    yield handoffs.flatMap((handoff) => {
      const held = (leadsOf.get(handoff.email) ?? []).map(({ id, fileNumber }) => ({ id, fileNumber }))
      return held.at(-1)?.id === handoff.leadId ? [{ ...handoff, leads: held }] : []
    })
    handoffs = handoffs.length < size ? [] : await handoffsAfter(leads, last, size)
  }
}
