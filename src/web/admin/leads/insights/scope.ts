import { readDays } from '../../../../actions/leads/export-leads.ts'
import { findFile } from '../../../../db/files/load-file.ts'
import type { LeadScope } from '../../../../db/leads/lead-counts.ts'
import { findSponsor } from '../../../../db/sponsors/sponsors.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { lastDays, type Period } from '../../../../domain/leads/period.ts'
import { orNotFound, Refusal } from '../../../../domain/refusal.ts'
import type { Sponsor } from '../../../../domain/sponsors/sponsor.ts'
import { calendarDaysBetween, dayOf, endOfDay, startOfDay } from '../../../../domain/time.ts'
import { insightsWording } from '../../../../i18n/leads/insights.ts'
import { wordedProblem } from '../../../../i18n/wording.ts'
import type { AdminContext } from '../../../env.ts'

export interface Scope extends LeadScope {
  file: FounderFile | null
  sponsor: Sponsor | null
}

const longestDays = 3653

/** The last 30 days, unless the query says otherwise. */
function readPeriod(c: AdminContext): Period {
  const days = readDays(c.req.query())
  const to = endOfDay(days.to ?? c.var.app.clock.now())
  const from = startOfDay(days.from ?? lastDays(30, to).from)
  if (from < to && calendarDaysBetween(from, to) < longestDays) return { from, to }
  throw new Refusal([wordedProblem('from', 'INVALID_PERIOD', insightsWording, (t) => t.tooLong)])
}

export async function readScope(c: AdminContext, sponsorId = c.req.query('sponsor')): Promise<Scope> {
  const { db } = c.var.app
  const ref = c.req.query('file')
  const file = ref ? orNotFound(await findFile(db, ref)) : null
  const sponsor = sponsorId ? orNotFound(await findSponsor(db, sponsorId)) : null
  return { ...readPeriod(c), file, sponsor, fileId: file?.id ?? null, sponsorId: sponsor?.id ?? null }
}

export function searchOf({ from, to, fileId, sponsorId }: LeadScope): string {
  const narrowing = { ...(fileId && { file: fileId }), ...(sponsorId && { sponsor: sponsorId }) }
  return `?${new URLSearchParams({ from: dayOf(from), to: dayOf(to), ...narrowing })}`
}
