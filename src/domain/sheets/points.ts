import { cleanFor, textRules } from '../files/field-rules.ts'
import type { LearningPoint } from '../files/file.ts'
import { type Lang, langs, perLang } from '../lang.ts'
import { type Cells, pointPlaces } from './sheet.ts'

type Texts = Record<Lang, string | null>

/** `place` is the number in the names of its columns. */
export type RowPoint = Texts & { id: string | null; place: number }

export const hasText = (point: Texts): boolean => langs.some((lang) => point[lang])

const keyOf = (point: Texts): string => JSON.stringify(langs.map((lang) => point[lang]))
const areSame = (a: Texts[], b: Texts[]): boolean => a.map(keyOf).join() === b.map(keyOf).join()

function overlay(points: Texts[], cells: Cells): (Texts & { place: number })[] {
  const textAt = (place: number, lang: Lang): string | null => {
    const cell = cells[`learningPoints.${place}.${lang}`]
    return cell === undefined
      ? (points[place]?.[lang] ?? null)
      : cleanFor(textRules.learningPoint, cell) || null
  }
  return pointPlaces.map((place) => ({ ...perLang((lang) => textAt(place, lang)), place })).filter(hasText)
}

/**
 * A file's learning points after a row, or null if they stay. Empty places close up. Where the sheet lacks columns,
 * that could move the points again at each import: then `gap` is the first empty place.
 */
export function pointsAfter(stored: LearningPoint[], cells: Cells): RowPoint[] | { gap: number } | null {
  const before = stored.filter(hasText)
  const after = overlay(before, cells)
  if (areSame(before, after)) return null
  if (!areSame(after, overlay(after, cells))) return { gap: after.findIndex(({ place }, at) => place !== at) }

  // A point keeps its id, and so its history, when it is moved and when it is reworded.
  const free = new Set(before)
  const take = (point?: LearningPoint): string | null => (point && free.delete(point) ? point.id : null)
  const moved = after.map((point) => take([...free].find((old) => keyOf(old) === keyOf(point))))
  return after.map((point, at) => ({ ...point, id: moved[at] ?? take(before[point.place]) }))
}
