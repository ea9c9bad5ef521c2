import { declarationOf } from '../../../../domain/files/declarations.ts'
import { type Fields, splitList, toFields } from '../../../../domain/files/fields.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { readPatch } from '../../../../domain/files/patch.ts'
import { isUnnamed } from '../../../../domain/files/slug.ts'
import { type Body, isBody, readInput } from '../../../../domain/input.ts'
import { langs } from '../../../../domain/lang.ts'
import {
  mergeRows,
  orderOf,
  padded,
  type Row,
  rowWithId,
  sameText,
  savedRows,
  typedRows,
} from './draft-points.ts'

/** What the form shows: a file, with an admin's unsaved typing laid over it. */
export interface Draft {
  file: FounderFile
  /** The file's own values, by field key. */
  saved: Fields
  /** The values that differ from those, as they were typed. Learning points are in `rows`. */
  typed: Record<string, string>
  rows: Row[]
  /** The keys that someone else changed as well, until the admin chooses between the two values. */
  conflicts: string[]
}

export function savedDraft(file: FounderFile): Draft {
  return { file, saved: toFields(file), typed: {}, rows: padded(savedRows(file)), conflicts: [] }
}

function valueAt(body: Body, key: string): unknown {
  return key.split('.').reduce<unknown>((part, name) => (isBody(part) ? part[name] : undefined), body)
}

/** The form's changes to `seen`, the file as it was loaded, laid over `file`, the file as it is now. */
export function draftOf(body: Body, seen: FounderFile, file: FounderFile): Draft {
  const input = readInput()
  const [before, saved] = [toFields(seen), toFields(file)]
  const sent: Partial<Fields> = readPatch(input, body, before, saved)
  if (sent.slug === null && isUnnamed(seen)) delete sent.slug

  const unreadable = input.problems.flatMap(({ field }) => (field && field in saved ? field : []))
  const changed = [...Object.keys(sent), ...unreadable].filter(
    (key) => sent[key] !== before[key] && sent[key] !== saved[key],
  )
  const asTyped = (key: string): string => {
    const raw = valueAt(body, key)
    const kind = declarationOf(key)?.kind
    return (kind === 'text' || kind === 'number') && typeof raw === 'string' ? raw : (sent[key] ?? '')
  }
  const points = mergeRows(typedRows(body.learningPoints, savedRows(seen)), savedRows(seen), savedRows(file))
  return {
    file,
    saved,
    typed: Object.fromEntries(changed.map((key) => [key, asTyped(key)])),
    rows: padded(points.rows),
    conflicts: [...changed.filter((key) => before[key] !== saved[key]), ...points.conflicts],
  }
}

/** By field key, as in `learningPoints.{id}.fr`. */
export function shownValue({ typed, saved, rows }: Draft, key: string): string {
  const [head, id, part] = key.split('.')
  const lang = langs.find((candidate) => candidate === part)
  if (head === 'learningPoints' && lang) return rowWithId(rows, id)?.[lang] ?? ''
  return typed[key] ?? saved[key] ?? ''
}

/** The names of the inputs that hold unsaved typing. */
export function editedFields({ file, typed, rows }: Draft): string[] {
  const saved = savedRows(file)
  const texts = rows.flatMap((row, place) =>
    langs
      .filter((lang) => !sameText(row[lang], rowWithId(saved, row.id)?.[lang] ?? ''))
      .map((lang) => `learningPoints.${place}.${lang}`),
  )
  return [...Object.keys(typed), ...texts, ...(orderOf(rows) === orderOf(saved) ? [] : ['learningPoints'])]
}

/** The body that saves a draft. */
export function bodyOf({ file, typed, rows }: Draft): Body {
  const body: Body = { revision: file.revision, learningPoints: rows }
  const editions: Record<string, Body> = {}
  for (const [key, value] of Object.entries(typed)) {
    const [, lang, name] = key.split('.')
    if (lang && name) editions[lang] = { ...editions[lang], [name]: value }
    else body[key] = key === 'topics' ? splitList(value) : value
  }
  return { ...body, langs: editions }
}
