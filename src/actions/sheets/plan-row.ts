import type { Admin } from '../../domain/accounts/admin.ts'
import { applyEdit, type References } from '../../domain/files/edit.ts'
import { diffFields, type FieldChange, toFields } from '../../domain/files/fields.ts'
import { displayTitle, type FounderFile, type Slot, type Status } from '../../domain/files/file.ts'
import { blankFile } from '../../domain/files/new-file.ts'
import { removalsIn } from '../../domain/files/removals.ts'
import type { Body } from '../../domain/input.ts'
import { type Lang, perLang } from '../../domain/lang.ts'
import type { Problem } from '../../domain/problems.ts'
import { Refusal } from '../../domain/refusal.ts'
import type { SheetRow } from '../../domain/sheets/sheet.ts'
import { contractState } from '../../domain/sponsors/sponsor.ts'
import type { Instant } from '../../domain/time.ts'
import { editRefusal } from '../../domain/workflow/editability.ts'
import { gateProblems } from '../../domain/workflow/gate.ts'
import { publishAtOf } from '../../domain/workflow/later-approval.ts'
import { sheetProblem } from '../../i18n/sheets/problems.ts'
import type { Names } from './names.ts'
import { proposeRow, readRow } from './read-row.ts'
import { type FoundUpload, readUploads, type UploadSource } from './row-uploads.ts'

/** What a row will do to its file. The lists hold field paths. */
export interface PlannedRow {
  row: number
  slug: string
  titles: Record<Lang, string>
  /** The file as the plan saw it. Null for a new one. */
  seen: Pick<FounderFile, 'id' | 'revision' | 'status'> | null
  status: Status
  /** Whether the file was approved for later, which any edit calls off. */
  losesApproval: boolean
  /** Empty for a new file. */
  changes: FieldChange[]
  changed: string[]
  emptied: string[]
  /** Texts that lose HTML or control characters. */
  cleaned: string[]
  /** What would still keep the file from review. */
  missing: string[]
  body: Body
  uploads: Map<Slot, FoundUpload>
}

/** Who holds a category's Featured place: a stored file, or an earlier row. */
export type FeaturedPlaces = Map<string, NonNullable<References['featured']> | { row: number }>

export interface PlanContext {
  actor: Admin
  now: Instant
  names: Names
  source: UploadSource
  featured: FeaturedPlaces
}

/** Moves the file's claim to a Featured place, and gives the holder if that place is taken. */
function claimPlace(places: FeaturedPlaces, row: number, before: FounderFile, after: FounderFile) {
  const [old, wanted] = [before, after].map((file) => (file.isFeatured ? file.category : null))
  if (old === wanted) return undefined
  if (old) places.delete(old)
  const holder = wanted ? places.get(wanted) : undefined
  if (wanted && !holder) places.set(wanted, { row })
  return holder
}

/** Asks the editor's rules about one row, and writes nothing. `planned` is null if it changes nothing or is refused. */
export async function planRow(
  { actor, now, names, source, featured }: PlanContext,
  { row, cells }: SheetRow,
  slug: string,
  stored: FounderFile | null,
): Promise<{ planned: PlannedRow | null; problems: readonly Problem[] }> {
  const before = stored ?? blankFile({ id: '', fileNumber: 0, slug }, actor.id, now)
  const { body, places, ...read } = readRow(cells, before, names)
  const uploads = await readUploads(source, cells, before)
  const proposal = proposeRow(uploads.file, slug, body)
  const after = proposal.file
  const problems = [...read.problems, ...uploads.problems]
  const changes = diffFields(toFields(before), toFields(after))

  // An export leaves out a sponsor whose contract is over. That alone must not take a file offline.
  const oldSponsor = names.sponsors.get(before.sponsorId ?? '')
  const isOver = oldSponsor && contractState(oldSponsor, now) !== 'active' && after.sponsorId === null
  if (
    stored &&
    proposal.problems.length === 0 &&
    changes.every(({ field }) => isOver && field === 'sponsorId')
  )
    return { planned: null, problems }
  const closed = editRefusal(before, actor)
  if (closed) return { planned: null, problems: [...closed.problems, ...problems] }

  const holder = claimPlace(featured, row, before, after)
  if (holder && 'row' in holder)
    problems.push(sheetProblem('isFeatured', 'FEATURED_ALREADY_EXISTS', (t) => t.twoFeatured(holder.row)))
  const sponsor = names.sponsors.get(after.sponsorId ?? '') ?? null
  const references = {
    unknownCategory: null,
    unknownTopics: [],
    sponsor,
    featured: holder && 'slug' in holder ? holder : null,
  }
  let { status } = before
  try {
    status = applyEdit(before, proposal, { actor, now, references }).file.status
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    const inColumn = (field: string | null): string | null =>
      field?.replace(/(?<=^learningPoints\.)\d/, (at) => String(places[Number(at)] ?? at)) ?? null
    const isEcho = ({ code }: Problem): boolean =>
      code === 'FEATURED_NEEDS_CATEGORY' && Boolean(cells.category)
    problems.push(
      ...error.problems
        .filter((each) => !isEcho(each))
        .map((each) => ({ ...each, field: inColumn(each.field) })),
    )
  }
  if (problems.length > 0) return { planned: null, problems }

  const fieldsOf = (items: { field: string | null }[]): string[] => [
    ...new Set(items.flatMap(({ field }) => field ?? [])),
  ]
  const planned: PlannedRow = {
    row,
    slug,
    titles: perLang((lang) => displayTitle(after, lang)),
    seen: stored && { id: stored.id, revision: stored.revision, status: stored.status },
    status,
    losesApproval: publishAtOf(before) !== null,
    changes: stored ? changes : [],
    changed: stored ? fieldsOf(changes.filter(({ toValue }) => toValue !== null)) : [],
    emptied: fieldsOf(changes.filter(({ toValue }) => toValue === null)),
    cleaned: fieldsOf(removalsIn(body, after)),
    missing: fieldsOf(gateProblems(after, { sponsor, missingUploadIds: [], now })),
    body,
    uploads: uploads.changed,
  }
  return { planned, problems }
}
