import type { CatalogueEntry } from '../../db/sheets/catalogue.ts'
import { checkText, cleanFor, textRules } from '../../domain/files/field-rules.ts'
import { freeSlug, slugFromTitle } from '../../domain/files/slug.ts'
import { groupBy } from '../../domain/group-by.ts'
import type { Problem } from '../../domain/problems.ts'
import type { SheetRow } from '../../domain/sheets/sheet.ts'
import { excerpt, sheetProblem } from '../../i18n/sheets/problems.ts'

export interface Match {
  slug: string
  /** Undefined for a new file. */
  entry: CatalogueEntry | undefined
  problems: Problem[]
}

const none = new Set<string>()

/**
 * Tells, row by row, which file each is about. A row with no slug is about the file with its English title, or else
 * the one with the slug that this title gives, so that importing it again makes no second file.
 */
export function rowMatcher(catalogue: CatalogueEntry[]): (row: SheetRow) => Match {
  const bySlug = new Map(catalogue.map((entry) => [entry.slug, entry]))
  const byTitle = groupBy(catalogue, ({ title }) => title)
  const rowOfSlug = new Map<string, number>()

  function slugOf({ cells }: SheetRow): string | Problem[] {
    const given = cleanFor(textRules.slug, (cells.slug ?? '').replace(/\p{Cf}/gu, ''))
    if (given) {
      if (bySlug.has(given)) return given
      const problems = checkText(textRules.slug, 'slug', given)
      if (freeSlug(given, none) !== given)
        problems.push(sheetProblem('slug', 'SLUG_TAKEN', (t) => t.reservedSlug(given)))
      return problems.length > 0 ? problems : given
    }
    const title = cleanFor(textRules.title, cells['langs.en.title'] ?? '')
    const slugs = byTitle.get(title)?.map(({ slug }) => slug) ?? []
    if (slugs.length > 1)
      return [sheetProblem('slug', 'AMBIGUOUS_VALUE', (t) => t.sameTitle(excerpt(slugs.join(', '))))]
    const made = slugFromTitle(title)
    return slugs[0] ?? (made ? freeSlug(made, none) : [sheetProblem('slug', 'REQUIRED', (t) => t.noKey)])
  }

  return (row) => {
    const slug = slugOf(row)
    // The rest of such a row is still checked, as a new file's.
    if (typeof slug !== 'string') return { slug: `row-${row.row}`, entry: undefined, problems: slug }
    const earlier = rowOfSlug.get(slug)
    if (!earlier) rowOfSlug.set(slug, row.row)
    const problems = earlier ? [sheetProblem('slug', 'DUPLICATE_ROW', (t) => t.sameSlug(slug, earlier))] : []
    return { slug, entry: bySlug.get(slug), problems }
  }
}
