import type { Db } from '../../db/database.ts'
import { findFile } from '../../db/files/load-file.ts'
import { addressSearchFor } from '../../db/leads/lead-filters.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { consentStates, purposes } from '../../domain/leads/lead-filter.ts'
import { orNotFound, Refusal } from '../../domain/refusal.ts'
import { cleanLine } from '../../domain/text/text.ts'
import { endOfDay, startOfDay } from '../../domain/time.ts'
import { leadsWording } from '../../i18n/leads/leads.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { addressToSearch } from '../../services/mail/address.ts'
import { type LeadQuery, readDays } from './export-leads.ts'

export const leadParameters = ['q', 'file', 'sponsor', 'from', 'to', 'consent', 'purpose', 'source'] as const
type Typed = Partial<Record<(typeof leadParameters)[number], string>>

function readChoice<Value extends string>(
  typed: Typed,
  field: 'consent' | 'purpose',
  values: readonly Value[],
): Value | null {
  const text = typed[field]?.trim().toLowerCase()
  const value = values.find((each) => each === text) ?? null
  if (value || !text) return value
  throw new Refusal([
    wordedProblem(field, 'UNKNOWN_VALUE', leadsWording, (t) => t.badChoice(field, values.join(', '))),
  ])
}

export async function readLeadQuery(db: Db, typed: Typed): Promise<LeadQuery> {
  const days = readDays(typed)
  const file = typed.file ? orNotFound(await findFile(db, typed.file)) : null
  const sponsor = typed.sponsor ? orNotFound(await findSponsor(db, typed.sponsor)) : null
  const search = cleanLine(typed.q ?? '')
  const filter = {
    consent: readChoice(typed, 'consent', consentStates),
    purpose: readChoice(typed, 'purpose', purposes),
    // A search for punctuation alone must find nobody, and not everybody.
    address: search ? await addressSearchFor(db, addressToSearch(search) || search.slice(0, 20)) : null,
    fileId: file?.id,
    sponsorId: sponsor?.id,
    from: days.from && startOfDay(days.from),
    to: days.to && endOfDay(days.to),
    source: cleanLine(typed.source ?? ''),
  }
  return { filter, days, file, sponsor }
}
