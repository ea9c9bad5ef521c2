import { listSponsors } from '../../../../db/sponsors/sponsors.ts'
import { listTerms } from '../../../../db/taxonomy/terms.ts'
import { flagFields } from '../../../../domain/files/declarations.ts'
import { fieldPath, splitList } from '../../../../domain/files/fields.ts'
import { langs } from '../../../../domain/lang.ts'
import { fieldLabel } from '../../../../i18n/files/fields.ts'
import { shownValue } from './draft.ts'
import { isSpare, type Row, savedRows } from './draft-points.ts'
import { editorView, type Screen } from './screen.ts'

type Names = Map<string, string>

async function namesOfChoices({ c, ui }: Screen): Promise<Record<string, Names>> {
  const { db } = c.var.app
  const terms = async (table: 'Category' | 'Topic'): Promise<Names> =>
    new Map((await listTerms(db, table)).map((term) => [term.slug, term.names[ui.lang]]))
  const yesNo: Names = new Map(Object.entries({ true: ui.t.yes, false: ui.t.no }))
  return {
    category: await terms('Category'),
    topics: await terms('Topic'),
    sponsorId: new Map((await listSponsors(db)).map((sponsor) => [sponsor.id, sponsor.name])),
    ...Object.fromEntries(flagFields.map((flag) => [flag, yesNo])),
  }
}

function listed(rows: Row[]): string {
  const texts = (row: Row): string[] => langs.map((lang) => row[lang]).filter(Boolean)
  return rows
    .filter((row) => !isSpare(row))
    .map((row, place) => `${place + 1}. ${texts(row).join(' / ')}`)
    .join('\n')
}

/** Both values of each field that two people changed, with a choice between them. */
export async function conflictChoices(screen: Screen): Promise<string> {
  const { draft, file, ui } = screen
  if (draft.conflicts.length === 0) return ''
  const names = await namesOfChoices(screen)
  const worded = (key: string, value: string): string =>
    names[key]
      ? splitList(value)
          .map((part) => names[key]?.get(part) ?? part)
          .join('\n')
      : value
  const order = draft.rows.map((row) => row.id).join()
  const conflicts = draft.conflicts.map((key) => ({
    key,
    field: fieldPath(key, order),
    label: fieldLabel(ui.lang, fieldPath(key, order)),
    values: {
      theirs: key === 'learningPoints' ? listed(savedRows(file)) : worded(key, draft.saved[key] ?? ''),
      mine: key === 'learningPoints' ? listed(draft.rows) : worded(key, shownValue(draft, key)),
    },
  }))
  return editorView(screen, 'conflicts', { conflicts })
}
