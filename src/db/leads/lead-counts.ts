import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Period } from '../../domain/leads/period.ts'
import { addCounts, type Counts } from '../../domain/leads/tally.ts'
import { dayOf, type Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { slicesOf } from '../query/slices.ts'

/** A sponsor's leads are those whose form named it. With neither id, it is the whole site's. */
export interface LeadScope extends Period {
  fileId: string | null
  sponsorId: string | null
}

interface Difference {
  lead: { fileId: string; sponsorId: string | null; createdAt: Instant }
  counts: Counts
}

/** By day, as in `2026-03-31`. */
export type DailyCounts = Map<string, Counts>

const daysPerQuery = 100

const scopeName = (fileId: string | null, sponsorId: string | null): string =>
  `file ${fileId ?? 'any'} sponsor ${sponsorId ?? 'any'}`

function addTo(scopes: Map<string, DailyCounts>, scope: string, day: string, counts: Counts): void {
  const days: DailyCounts = scopes.get(scope) ?? new Map()
  scopes.set(scope, days.set(day, addCounts(days.get(day) ?? {}, counts)))
}

/** What has fallen to zero goes, so that nothing is left of an erased lead's source or campaign. */
function rowsOf(Scope: string, days: DailyCounts = new Map()) {
  return [...days].flatMap(([Day, counts]) => {
    const left = Object.entries(counts).filter(([, count]) => count > 0)
    return left.length > 0 ? { Scope, Day, Counts: JSON.stringify(Object.fromEntries(left)) } : []
  })
}

/** It reads rows and writes them back, so the caller must hold the tallies' lock. */
export async function changeCounts(trx: Db, differences: Difference[]): Promise<void> {
  const scopes = new Map<string, DailyCounts>()
  for (const { lead, counts } of differences)
    for (const fileId of [null, lead.fileId])
      for (const sponsorId of new Set([null, lead.sponsorId]))
        addTo(scopes, scopeName(fileId, sponsorId), dayOf(lead.createdAt), counts)

  const days = [...new Set(differences.map(({ lead }) => dayOf(lead.createdAt)))]
  for (const names of slicesOf([...scopes.keys()])) {
    const stored = await trx
      .selectFrom('FounderFileLeadCounts')
      .selectAll()
      .where('Scope', 'in', names)
      .where('Day', 'in', days)
      .execute()
    for (const row of stored) addTo(scopes, row.Scope, row.Day, JSON.parse(row.Counts))
    await trx
      .deleteFrom('FounderFileLeadCounts')
      .where('Scope', 'in', names)
      .where('Day', 'in', days)
      .execute()
    await insertInBulk(
      trx,
      'FounderFileLeadCounts',
      names.flatMap((name) => rowsOf(name, scopes.get(name))),
    )
  }
}

/** Oldest first, as far as the tallies have got. A day with no leads is left out. */
export async function storedCounts(db: Db, { fileId, sponsorId, from, to }: LeadScope): Promise<DailyCounts> {
  const days: DailyCounts = new Map()
  const all = db
    .selectFrom('FounderFileLeadCounts')
    .select(['Day', 'Counts'])
    .where('Scope', '=', scopeName(fileId, sponsorId))
    .where('Day', '<=', dayOf(to))
    .orderBy('Day')
    .limit(daysPerQuery)
  for (let page = all.where('Day', '>=', dayOf(from)); ; await nextTurn()) {
    const rows = await page.execute()
    for (const row of rows) days.set(row.Day, JSON.parse(row.Counts))
    const last = rows[daysPerQuery - 1]
    if (!last) return days
    page = all.where('Day', '>', last.Day)
  }
}
