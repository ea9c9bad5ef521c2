import { type Body, isBody } from '../../../../domain/input.ts'
import { isLang } from '../../../../domain/lang.ts'
import { type Draft, shownValue } from './draft.ts'
import { orderOf, padded, rowWithId, savedRows } from './draft-points.ts'

// After a conflict the form has the newest revision. Hidden inputs therefore list the conflicts that are still open.
function carried(body: Body): { key: string; choice: unknown }[] {
  const entries = isBody(body.conflicts) ? Object.values(body.conflicts).filter(isBody) : []
  return entries.flatMap(({ key, choice }) => (typeof key === 'string' ? { key, choice } : []))
}

function stillDiffers(draft: Draft, key: string): boolean {
  if (key === 'learningPoints') return orderOf(draft.rows) !== orderOf(savedRows(draft.file))
  return Object.hasOwn(draft.saved, key) && shownValue(draft, key) !== (draft.saved[key] ?? '')
}

function withTheirs(draft: Draft, key: string): Draft {
  if (key === 'learningPoints') {
    return {
      ...draft,
      rows: padded(savedRows(draft.file).map((row) => rowWithId(draft.rows, row.id) ?? row)),
    }
  }
  const [head, id, lang] = key.split('.')
  if (head === 'learningPoints' && isLang(lang)) {
    const rows = draft.rows.map((row) => (row.id === id ? { ...row, [lang]: draft.saved[key] ?? '' } : row))
    return { ...draft, rows }
  }
  return {
    ...draft,
    typed: Object.fromEntries(Object.entries(draft.typed).filter(([other]) => other !== key)),
  }
}

/** Applies the choices that the admin has made, and keeps the other conflicts open. */
export function withChoices(draft: Draft, body: Body): Draft {
  // If someone has changed the value once more, the admin must choose again.
  const open = carried(body).filter(({ key }) => !draft.conflicts.includes(key) && stillDiffers(draft, key))
  const undecided = open
    .filter(({ choice }) => choice !== 'mine' && choice !== 'theirs')
    .map(({ key }) => key)
  const chosen = open
    .filter(({ choice }) => choice === 'theirs')
    .reduce((next, { key }) => withTheirs(next, key), draft)
  return { ...chosen, conflicts: [...new Set([...draft.conflicts, ...undecided])] }
}
