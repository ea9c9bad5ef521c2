import type { Plan } from '../../../actions/sheets/plan-import.ts'
import type { PlannedRow } from '../../../actions/sheets/plan-row.ts'
import { together } from '../../../db/query/together.ts'
import { listTerms } from '../../../db/taxonomy/terms.ts'
import { slotOfField } from '../../../domain/files/file.ts'
import { fieldLabel } from '../../../i18n/files/fields.ts'
import { pacer } from '../../../services/pace.ts'
import type { AdminContext } from '../../env.ts'
import { type Difference, difference } from '../history/difference.ts'

export interface RowDifferences {
  isFolded: boolean
  fields: { label: string; difference: Difference }[]
}

/** In characters. A field weighs its two values and its markup. */
const weights = { markup: 200, unfolded: 1000, wholePreview: 150_000 }

/** The old and new values of each row, for as many rows as a light page holds. */
export async function differencesOf(
  { var: { app, lang } }: AdminContext,
  { sponsors }: Plan,
  rows: PlannedRow[],
): Promise<Map<PlannedRow, RowDifferences>> {
  const shown = new Map<PlannedRow, RowDifferences>()
  if (!rows.some(({ seen }) => seen)) return shown
  const [categories, topics] = await together(app.db, (db) => [
    listTerms(db, 'Category'),
    listTerms(db, 'Topic'),
  ])
  const reading = {
    lang,
    fileId: '',
    lookups: { categories, topics, sponsors, versions: [] },
    pointTexts: [],
  }
  const pace = pacer()
  let room = weights.wholePreview
  for (const row of rows) {
    // A new upload has no version yet, and a point that comes or goes is shown by its texts.
    const changes = row.changes.filter(({ field }) => !slotOfField(field) && field !== 'learningPoints')
    const weight = changes.reduce(
      (sum, { fromValue, toValue }) =>
        sum + weights.markup + (fromValue?.length ?? 0) + (toValue?.length ?? 0),
      0,
    )
    if (weight === 0 || weight > room) continue
    room -= weight
    const fields: RowDifferences['fields'] = []
    for (const { field, fieldKey, fromValue, toValue } of changes) {
      fields.push({
        label: fieldLabel(lang, field),
        difference: difference(reading, fieldKey, fromValue, toValue),
      })
      await pace()
    }
    shown.set(row, { isFolded: weight > weights.unfolded, fields })
  }
  return shown
}
