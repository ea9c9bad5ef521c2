import { setImmediate as nextTurn } from 'node:timers/promises'
import type { LeadRole } from '../../domain/leads/lead.ts'
import type { Period } from '../../domain/leads/period.ts'
import { lapseCutoff } from '../../domain/leads/person.ts'
import { addCounts, type Counts } from '../../domain/leads/tally.ts'
import { endOfDay, type Instant, startOfDay } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import type { DailyCounts, LeadScope } from './lead-counts.ts'
import {
  dateOfLead,
  during,
  type Leads,
  ofFileAndSponsor,
  sliceSize,
  slicesOf,
  wholePeriod,
} from './lead-slices.ts'
import { isInTouch } from './people.ts'

export interface HandedLead {
  id: string
  createdAt: Instant
  email: string
  role: LeadRole
  country: string
  fileNumber: number
}

interface Paging {
  pageSize: number
  offset: number
}

/** Some days that one query reads. They have `leads` in all, and the page begins after `skipped` handed ones. */
interface Stretch extends Period {
  leads: number
  skipped: number
}

function heldBySponsor(db: Db, scope: LeadScope): Leads {
  return ofFileAndSponsor(db.selectFrom('DownloadLead'), scope)
    .where('SponsorSentAt', 'is not', null)
    .where('WithdrawnAt', 'is', null)
}

/** No tally can hold these, since time alone makes a consent lapse. Only leads that are old enough are read. */
async function lapsedPerDay(db: Db, scope: LeadScope, now: Instant): Promise<Counts> {
  const perDay: Counts = {}
  const cutoff = lapseCutoff(now)
  if (scope.from > cutoff) return perDay
  const lapsed = heldBySponsor(db, scope)
    .where((eb) => eb.not(isInTouch(now)))
    .select((eb) => [dateOfLead.as('day'), eb.fn.countAll<number>().as('count')])
    .groupBy(dateOfLead)
  const endsEarlier = scope.to < cutoff
  for await (const slice of slicesOf(db, endsEarlier ? scope : { ...scope, to: cutoff }))
    for (const { day, count } of await during(lapsed, slice).execute()) addCounts(perDay, { [day]: count })
  return perDay
}

/** Finds the days that the page lies in, so that no query reads the leads before it, or many at once. */
function locatePage(days: DailyCounts, lapsed: Counts, { pageSize, offset }: Paging) {
  const stretches: Stretch[] = []
  let total = 0
  for (const [day, { count = 0, heldBySponsor = 0 }] of days) {
    const before = total
    total += heldBySponsor - (lapsed[day] ?? 0)
    if (total <= offset || before >= offset + pageSize) continue
    const last = stretches.at(-1)
    const to = endOfDay(day)
    if (last && last.leads + count <= sliceSize) Object.assign(last, { to, leads: last.leads + count })
    else stretches.push({ from: startOfDay(day), to, leads: count, skipped: Math.max(0, offset - before) })
  }
  return { stretches, total }
}

/** Those that reached the sponsor, and whose consent still stands. `days` are the counts of the same scope. */
export async function handedLeads(
  db: Db,
  scope: LeadScope,
  days: DailyCounts,
  now: Instant,
  paging: Paging,
): Promise<{ items: HandedLead[]; total: number }> {
  const { stretches, total } = locatePage(days, await lapsedPerDay(db, scope, now), paging)
  const handed = heldBySponsor(db, scope)
    .where(isInTouch(now))
    .select((eb) => [
      'Id as id',
      'CreatedAt as createdAt',
      'LeadEmail as email',
      'LeadRole as role',
      'LeadCountry as country',
      eb
        .selectFrom('FounderFile as file')
        .select('FileNumber')
        .whereRef('file.Id', '=', 'DownloadLead.FounderFileId')
        .$asScalar()
        .$notNull()
        .as('fileNumber'),
    ])
    .orderBy('CreatedAt')
    .orderBy('Serial')
  const items: HandedLead[] = []
  for (const stretch of stretches) {
    const page = during(handed, wholePeriod(stretch)).limit(paging.pageSize - items.length)
    items.push(...(await page.offset(stretch.skipped).execute()))
    await nextTurn()
  }
  return { items, total }
}
