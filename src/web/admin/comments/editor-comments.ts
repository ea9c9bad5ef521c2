import { type Place, placeName } from '../../../domain/comments/comment.ts'
import { slotField } from '../../../domain/files/file.ts'
import type { Lang } from '../../../domain/lang.ts'
import type { Screen } from '../files/editor/screen.ts'
import type { Board } from './board.ts'
import { namedThreadList, threadList } from './parts.ts'

function namedLists(board: Board, isWanted: (place: Place) => boolean): string {
  const places = new Map(board.threads.map(({ place }) => [placeName(place), place]))
  return [...places.values()]
    .filter(isWanted)
    .sort((a, b) => ('page' in a && 'page' in b ? b.version - a.version || a.page - b.page : 0))
    .map((place) => namedThreadList(board, place))
    .join('')
}

/** The threads that stand under one input of the form. Under a PDF those about its pages follow. */
export function commentsUnder({ board, draft }: Screen, name: string): string {
  if (!board) return ''
  // By the form's own order, which may not be saved yet.
  const key = name.replace(/(?<=^learningPoints\.)\d+/, (row) => draft.rows[Number(row)]?.id || row)
  const isItsPage = (place: Place): boolean => 'page' in place && slotField(place.lang) === name
  return threadList(board, { key }) + namedLists(board, isItsPage)
}

/** The threads about learning points that the form has no row for. */
export function commentsOnRemovedPoints({ board, draft }: Screen, lang: Lang): string {
  const isRemoved = (place: Place): boolean => {
    const [list, id, of] = placeName(place).split('.')
    return list === 'learningPoints' && of === lang && !draft.rows.some((row) => row.id === id)
  }
  return board ? namedLists(board, isRemoved) : ''
}
