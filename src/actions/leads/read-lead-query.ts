import * as v from 'valibot'
import type { Db } from '../../db/database.ts'
import { findFile } from '../../db/files/load-file.ts'
import { addressSearchFor } from '../../db/leads/lead-filters.ts'
import { findSponsor } from '../../db/sponsors/sponsors.ts'
import { readInput } from '../../domain/input.ts'
import { consentStates, purposes } from '../../domain/leads/lead-filter.ts'
import { orNotFound, refuseIfAny } from '../../domain/refusal.ts'
import { about, choice, type Field, fieldReader } from '../../domain/shape.ts'
import { cleanLine } from '../../domain/text/text.ts'
import { endOfDay, startOfDay } from '../../domain/time.ts'
import { leadsWording } from '../../i18n/leads/leads.ts'
import { wordedProblem } from '../../i18n/wording.ts'
import { addressToSearch } from '../../services/mail/address.ts'
import { type LeadQuery, readDays } from './export-leads.ts'

function filterBy<Value extends string>(values: readonly Value[]): Field<Value | null | undefined> {
  return choice(values, (name) =>
    wordedProblem(name, 'UNKNOWN_VALUE', leadsWording, (t) => t.badChoice(name, values.join(', '))),
  )
}

const typedText = v.optional(v.string())
const utcDay = about(v.optional(v.pipe(v.string(), v.isoDate())), 'A UTC day, which is included.')

export const leadFilters = {
  q: about(typedText, 'An address, its start or a part of it.'),
  file: about(typedText, 'A file’s id or slug.'),
  sponsor: about(typedText, 'A sponsor’s id.'),
  from: utcDay,
  to: utcDay,
  consent: filterBy(consentStates),
  purpose: about(filterBy(purposes), 'Which consent is meant. Alone, it keeps the leads that ever gave it.'),
  source: about(typedText, 'A source, or `-` for none.'),
}
export const leadParameters = Object.keys(leadFilters)

type Typed = Partial<Record<keyof typeof leadFilters, string>>

export async function readLeadQuery(db: Db, typed: Typed): Promise<LeadQuery> {
  const days = readDays(typed)
  const file = typed.file ? orNotFound(await findFile(db, typed.file)) : null
  const sponsor = typed.sponsor ? orNotFound(await findSponsor(db, typed.sponsor)) : null
  const search = cleanLine(typed.q ?? '')
  const input = readInput()
  const read = fieldReader(input, leadFilters, typed)
  const [consent = null, purpose = null] = [read('consent'), read('purpose')]
  refuseIfAny(input.problems.slice(0, 1))
  const filter = {
    consent,
    purpose,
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
