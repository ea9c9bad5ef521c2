import { previewSave } from '../../../../actions/files/save-file.ts'
import { together } from '../../../../db/query/together.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import type { Problem } from '../../../../domain/problems.ts'
import { editRefusal } from '../../../../domain/workflow/editability.ts'
import { editorWording } from '../../../../i18n/files/editor.ts'
import { problemMessage } from '../../../../i18n/problems/word.ts'
import { renderWith } from '../../../../services/views.ts'
import type { AdminContext } from '../../../env.ts'
import { wanted } from '../../../respond.ts'
import { type Board, boardOf } from '../../comments/board.ts'
import { editPath, filesPath } from '../../paths.ts'
import { uiOf } from '../../render.ts'
import type { Ui } from '../../ui.ts'
import { bodyOf, type Draft, editedFields } from './draft.ts'
import { isSpare } from './draft-points.ts'
import { type Facts, noFacts, readFacts } from './facts.ts'
import { isUnsaved } from './read-draft.ts'
import type { FormTab, Tab } from './tabs.ts'

export type Stale = Facts['stale']

/** All that the parts of the Create and Edit screen are drawn from. */
export interface Screen {
  c: AdminContext
  ui: Ui
  t: (typeof editorWording)['en']
  draft: Draft
  file: FounderFile
  /** The file as a save would leave it. */
  proposed: FounderFile
  url: string
  tab: Tab
  edited: string[]
  errors: readonly Problem[]
  /** Why this admin may change nothing, if that is so. */
  readOnlyReason: string | null
  facts: Facts
  /** Null where no comments are shown: before the first save, and in JSON. */
  board: Board | null
  /** The id of the element that should take focus. */
  focus: string | null
}

/** A save skips the spare rows, so it numbers the learning points differently from the form. */
export function byFormRow(draft: Draft, problems: readonly Problem[]): Problem[] {
  const places = draft.rows.flatMap((row, place) => (isSpare(row) ? [] : place))
  return problems.map((problem) => ({
    ...problem,
    field:
      problem.field?.replace(/(?<=^learningPoints\.)\d+/, (place) =>
        String(places[Number(place)] ?? place),
      ) ?? null,
  }))
}

/** With `only`, nothing but the checklist and those panels may be drawn from it. */
export async function screenOf(
  c: AdminContext,
  draft: Draft,
  tab: Tab,
  only?: readonly FormTab[],
): Promise<Screen> {
  const { app, admin, lang } = c.var
  const { file } = draft
  const edited = editedFields(draft)
  const isDrawn = wanted(c) !== 'json'
  const [preview, facts, board] = await together(app.db, (db) => [
    edited.length > 0 ? previewSave({ ...app, db }, admin, file, bodyOf(draft)) : { file, problems: [] },
    isDrawn ? readFacts(db, draft, only) : noFacts,
    isDrawn && !isUnsaved(file) ? boardOf(c, file, 'edit', db) : null,
  ])
  const refusal = editRefusal(file, admin)
  return {
    c,
    ui: uiOf(c),
    t: editorWording[lang],
    draft,
    file,
    proposed: preview.file,
    url: isUnsaved(file) ? filesPath : editPath(file),
    tab,
    edited,
    errors: byFormRow(draft, preview.problems),
    readOnlyReason: refusal && problemMessage(lang, refusal.problems[0]),
    facts,
    board,
    focus: null,
  }
}

export function editorView<Name extends ViewIn<'admin/files/editor'>>(
  { ui, t }: Screen,
  name: Name,
  data: ViewRest<`admin/files/editor/${Name}`, Pick<Screen, 'ui' | 't'>>,
): string {
  return renderWith(`admin/files/editor/${name}` as const, { ui, t }, data)
}
