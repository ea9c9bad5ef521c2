import { langs } from '../lang.ts'
import { problem } from '../problems.ts'
import { Refusal } from '../refusal.ts'
import { type Fields, fieldPath, splitList } from './fields.ts'

export interface Conflict {
  field: string
  theirs: string | null
  yours: string | null
}

function readable(key: string, fields: Fields): string | null {
  if (key !== 'learningPoints') return fields[key] ?? null
  const label = (id: string): string =>
    langs.map((lang) => fields[`${key}.${id}.${lang}`]).find(Boolean) ?? '…'
  return splitList(fields[key]).map(label).join('\n') || null
}

/**
 * The changes that a save makes. A value that its sender left as they saw it is no change, so it cannot
 * undo another's work. One that both changed, differently, is a conflict.
 */
export function mergeChanges(sent: Fields, seen: Fields, current: Fields, currentRevision: number): Fields {
  const changes = Object.entries(sent).filter(
    ([key, value]) => value !== (seen[key] ?? null) && value !== (current[key] ?? null),
  )
  const conflicts: Conflict[] = changes
    .filter(([key]) => (seen[key] ?? null) !== (current[key] ?? null))
    .map(([key]) => ({
      field: fieldPath(key, sent.learningPoints, seen.learningPoints),
      theirs: readable(key, current),
      yours: readable(key, { ...seen, ...sent }),
    }))
  const [first, ...rest] = conflicts.map(({ field, ...values }) => problem(field, 'EDIT_CONFLICT', values))
  if (first) throw new Refusal([first, ...rest], 'EDIT_CONFLICT', { conflicts, revision: currentRevision })
  return Object.fromEntries(changes)
}
