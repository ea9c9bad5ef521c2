import { findConsistentFile } from '../../db/files/load-file.ts'
import { type CatalogueEntry, catalogueSlices } from '../../db/sheets/catalogue.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { flagOf } from '../../domain/sheets/cells.ts'
import { innerPath } from '../../domain/sheets/paths.ts'
import type { Sheet, SheetProblem } from '../../domain/sheets/sheet.ts'
import type { Sponsor } from '../../domain/sponsors/sponsor.ts'
import { sheetProblem } from '../../i18n/sheets/problems.ts'
import { pacer } from '../../services/pace.ts'
import type { App } from '../app.ts'
import { rowMatcher } from './match-rows.ts'
import { type Addition, loadNames } from './names.ts'
import { type FeaturedPlaces, type PlannedRow, planRow } from './plan-row.ts'
import type { UploadSource } from './row-uploads.ts'

export interface Plan {
  /** The rows that create or change a file, in the order in which they are written. */
  rows: PlannedRow[]
  unchanged: number
  additions: Addition[]
  /** Also those that only the workbook has. */
  sponsors: Sponsor[]
  ignored: string[]
  problems: SheetProblem[]
}

export const createdBy = ({ rows }: Plan): PlannedRow[] => rows.filter(({ seen }) => !seen)
export const updatedBy = ({ rows }: Plan): PlannedRow[] => rows.filter(({ seen }) => seen)
export const takenOfflineBy = ({ rows }: Plan): PlannedRow[] =>
  rows.filter(({ seen }) => seen?.status === 'published')
export const takenOutOfReviewBy = ({ rows }: Plan): PlannedRow[] =>
  rows.filter(({ seen, status }) => seen?.status === 'ready-for-review' && status !== seen.status)
export const calledOffBy = ({ rows }: Plan): PlannedRow[] => rows.filter(({ losesApproval }) => losesApproval)
export const leftIncompleteBy = ({ rows }: Plan): PlannedRow[] =>
  rows.filter(({ missing }) => missing.length > 0)

function featuredPlaces(catalogue: CatalogueEntry[]): FeaturedPlaces {
  const places: FeaturedPlaces = new Map()
  for (const { isFeatured, category, fileNumber, slug, title } of catalogue)
    if (isFeatured && category) places.set(category, { fileNumber, slug, title: title ?? slug })
  return places
}

function inSheetOrder(a: SheetProblem, b: SheetProblem): number {
  const letters = ({ column }: SheetProblem): string => (column ?? '').padStart(2)
  return (a.row ?? 0) - (b.row ?? 0) || Number(letters(a) > letters(b)) - Number(letters(a) < letters(b))
}

/** All that importing the sheet would do, and all that is wrong with it. It writes nothing. */
export async function planImport(app: App, actor: Admin, sheet: Sheet, source: UploadSource): Promise<Plan> {
  requirePermission(actor, 'files.edit')
  const plan: Plan = {
    rows: [],
    unchanged: 0,
    additions: [],
    sponsors: [],
    ignored: sheet.ignored,
    problems: [...sheet.problems],
  }
  if (sheet.rows.length === 0) {
    if (plan.problems.length === 0)
      plan.problems.push({ row: null, column: null, problem: sheetProblem(null, 'NO_ROWS', (t) => t.noRows) })
    return plan
  }

  const pace = pacer()
  const catalogue: CatalogueEntry[] = []
  for await (const slice of catalogueSlices(app.db, 100)) {
    catalogue.push(...slice)
    await pace()
  }
  const names = await loadNames(app, actor, sheet)
  const context = { actor, now: app.clock.now(), names, source, featured: featuredPlaces(catalogue) }
  const match = rowMatcher(catalogue)
  const matched = []
  for (const row of sheet.rows) {
    const found = match(row)
    const givesUpPlace = Boolean(found.entry?.isFeatured) && flagOf(row.cells.isFeatured ?? '') === false
    matched.push({ row, ...found, givesUpPlace })
    await pace()
  }

  // A row that gives up a Featured place goes first, so that a row above it can take that place.
  matched.sort((a, b) => Number(b.givesUpPlace) - Number(a.givesUpPlace))
  for (const { row, slug, entry, problems: ofSlug } of matched) {
    const stored = entry ? await findConsistentFile(app.db, entry.id) : null
    const { planned, problems } = await planRow(context, row, slug, stored)
    for (const problem of [...ofSlug, ...problems]) {
      const field = problem.field ?? ''
      const absent = problem.code === 'FILE_REQUIRED' ? innerPath(row.cells[field] ?? '') : null
      plan.problems.push({ row: row.row, column: sheet.letters[field] ?? null, problem, absent })
    }
    if (ofSlug.length === 0 && planned) plan.rows.push(planned)
    else if (ofSlug.length + problems.length === 0) plan.unchanged++
    await pace()
  }
  return {
    ...plan,
    additions: [...names.additions],
    sponsors: [...names.sponsors.values()],
    problems: [...names.problems, ...plan.problems].sort(inSheetOrder),
  }
}
