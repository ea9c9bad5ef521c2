import { fileFields } from '../../../../domain/files/declarations.ts'
import { cleanFor, textRules } from '../../../../domain/files/field-rules.ts'
import type { FounderFile } from '../../../../domain/files/file.ts'
import { isBody } from '../../../../domain/input.ts'
import { type Lang, langs, perLang } from '../../../../domain/lang.ts'

/** A learning point as the form holds it. One that has not been saved has an empty id. */
export type Row = { id: string } & Record<Lang, string>

const blankRow: Row = { id: '', ...perLang(() => '') }

export function savedRows(file: FounderFile): Row[] {
  return file.learningPoints.map((point) => ({ id: point.id, ...perLang((lang) => point[lang] ?? '') }))
}

export function sameText(a: string, b: string): boolean {
  return a === b || cleanFor(textRules.learningPoint, a) === cleanFor(textRules.learningPoint, b)
}

/** A row that a save leaves out. */
export function isSpare(row: Row): boolean {
  return !row.id && langs.every((lang) => sameText(row[lang], ''))
}

export function orderOf(rows: Row[]): string {
  return rows
    .filter((row) => !isSpare(row))
    .map((row) => row.id || 'new')
    .join()
}

export function rowWithId(rows: Row[], id: unknown): Row | undefined {
  return id ? rows.find((row) => row.id === id) : undefined
}

/** The form always offers as many rows as a file needs. */
export function padded(rows: Row[]): Row[] {
  return Array.from(
    { length: Math.max(rows.length, fileFields.learningPoints.min) },
    (_, place) => rows[place] ?? blankRow,
  )
}

function typedOver(row: Row, sent: unknown): Row {
  const text = (lang: Lang): unknown => (isBody(sent) ? sent[lang] : undefined)
  return {
    id: row.id,
    ...perLang((lang) => (typeof text(lang) === 'string' ? String(text(lang)) : row[lang])),
  }
}

export function typedRows(sent: unknown, seen: Row[]): Row[] {
  if (typeof sent !== 'object' || sent === null) return seen
  const entries: [string, unknown][] = Object.entries(sent)
  const idOf = (row: unknown): unknown => (isBody(row) ? row.id : undefined)
  if (Array.isArray(sent) || entries.some(([, row]) => idOf(row) !== undefined)) {
    return entries.map(([, row]) => typedOver(rowWithId(seen, idOf(row)) ?? blankRow, row))
  }
  // Rows that are named by place alone are edited where they stand.
  const added = entries.filter(([place]) => !(place in seen)).map(([, row]) => typedOver(blankRow, row))
  const byPlace = new Map(entries)
  return [...seen.map((row, place) => typedOver(row, byPlace.get(String(place)))), ...added]
}

function differ(a: Row | undefined, b: Row | undefined): boolean {
  return !!a && !!b && langs.some((lang) => !sameText(a[lang], b[lang]))
}

/** Lays typed rows over what others have saved since. Conflicts are field keys. */
export function mergeRows(mine: Row[], seen: Row[], current: Row[]): { rows: Row[]; conflicts: string[] } {
  const [myOrder, seenOrder, theirOrder] = [mine, seen, current].map(orderOf)
  const removedYetEdited = (by: Row[], other: Row[]): boolean =>
    seen.some((row) => !rowWithId(by, row.id) && differ(row, rowWithId(other, row.id)))
  const listsClash =
    new Set([myOrder, seenOrder, theirOrder]).size === 3 ||
    removedYetEdited(mine, current) ||
    removedYetEdited(current, mine)
  const conflicts = listsClash ? ['learningPoints'] : []

  const merge = (row: Row): Row => {
    const [typed, before, theirs] = [mine, seen, current].map((rows) => rowWithId(rows, row.id))
    if (!theirs) return { ...row, id: '' }
    if (!typed || !before) return theirs
    const text = (lang: Lang): string => {
      if (before[lang] === theirs[lang]) return typed[lang]
      if (sameText(typed[lang], before[lang])) return theirs[lang]
      if (!sameText(typed[lang], theirs[lang])) conflicts.push(`learningPoints.${row.id}.${lang}`)
      return typed[lang]
    }
    return { id: row.id, ...perLang(text) }
  }
  return { rows: (listsClash || seenOrder === theirOrder ? mine : current).map(merge), conflicts }
}

/** The rows after one of the list's buttons, and the place that focus should follow to. */
export function rearrange(rows: Row[], verb: string, place: number): { rows: Row[]; place: number } {
  if (verb === 'add') {
    const longer = rows.length < fileFields.learningPoints.max ? [...rows, blankRow] : rows
    return { rows: longer, place: longer.length - 1 }
  }
  const others = rows.filter((_, other) => other !== place)
  const row = rows[place]
  if (verb === 'remove' || !row)
    return { rows: padded(others), place: Math.min(place, padded(others).length - 1) }
  const to = Math.max(0, Math.min(others.length, place + (verb === 'up' ? -1 : 1)))
  return { rows: others.toSpliced(to, 0, row), place: to }
}
