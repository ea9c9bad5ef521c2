import {
  openThreads,
  type PagePlace,
  type Place,
  placeName,
  type Thread,
  threadsAt,
} from '../../../domain/comments/comment.ts'
import { slotField } from '../../../domain/files/file.ts'
import type { PageImageSize } from '../../../domain/pages/page.ts'
import { placeLabel } from '../../../i18n/comments/place.ts'
import { type FormTab, tabOf } from '../files/editor/tabs.ts'
import { pageImagePath } from '../pages/paths.ts'
import { adminView } from '../render.ts'
import { type Board, commentsPath, formLink } from './board.ts'

// A part that a comment may change has `data-comments`, by which an answer finds every copy of it.

export function labelOf({ c, file }: Board, place: Place): string {
  return placeLabel(c.var.lang, file, place)
}

export function imageOf({ file }: Board, { lang, version, page }: PagePlace, size: PageImageSize): string {
  return pageImagePath(file.id, { slot: lang, version }, page, size)
}

export function tabOfPlace(place: Place): FormTab {
  return tabOf('key' in place ? place.key : slotField(place.lang))
}

/** The threads about one place. With none it is an empty element, which a first comment can fill. */
export function threadList(board: Board, place: Place): string {
  const { c, t, file } = board
  const threads = threadsAt(board.threads, place).map((thread) => ({
    ...thread,
    reply: formLink(board, commentsPath(board, `/on/${thread.id}`)),
    settle: commentsPath(board, `/${thread.id}/${thread.resolved ? 'reopen' : 'resolve'}`),
  }))
  return adminView(c, 'comments/threads', { t, name: placeName(place), threads, canWrite: !file.archivedAt })
}

/** The threads about a place under its name, and for a page beside its thumbnail. */
export function namedThreadList(board: Board, place: Place): string {
  const hasImage = threadsAt(board.threads, place).some((thread) => thread.hasImage)
  return adminView(board.c, 'comments/named-threads', {
    label: labelOf(board, place),
    image: 'page' in place &&
      hasImage && { small: imageOf(board, place, 'thumbnail'), large: imageOf(board, place, 'large') },
    threads: threadList(board, place),
  })
}

export function commentButton(board: Board, place: Place): string {
  if (board.file.archivedAt) return ''
  const link = formLink(board, commentsPath(board, `/on/${placeName(place)}`))
  const attrs = { ...link, 'aria-label': board.t.commentOn(labelOf(board, place)), 'data-qc': 'add-comment' }
  return adminView(board.c, 'comments/button', { label: board.t.comment, attrs })
}

/** Opens a form that asks which field, of this tab or of all. */
export function anyFieldButton(board: Board, tab?: FormTab): string {
  if (board.file.archivedAt) return ''
  const link = formLink(board, commentsPath(board, '/new') + (tab ? `&tab=${tab}` : ''))
  const attrs = { ...link, 'data-qc': 'comment-on-field' }
  return adminView(board.c, 'comments/button', { label: board.t.commentOnField, attrs })
}

/** A line for every thread of the file, the open ones first. */
export function threadIndex(board: Board): string {
  const { c, t, threads } = board
  const lineOf = (thread: Thread): Views['admin/comments/index']['open'][number] => ({
    thread,
    label: labelOf(board, thread.place),
    link: { ...formLink(board, commentsPath(board, `/on/${thread.id}`)), target: false },
  })
  return adminView(c, 'comments/index', {
    t,
    open: openThreads(threads).map(lineOf),
    resolved: threads.filter(({ resolved }) => resolved).map(lineOf),
    button: anyFieldButton(board),
  })
}

export function tabCount({ c, t, threads }: Board, tab: FormTab): string {
  const count = openThreads(threads).filter(({ place }) => tabOfPlace(place) === tab).length
  return adminView(c, 'comments/tab-count', { t, tab, count })
}

/** The box in Reject's form. */
export function gatherBox({ c, t, threads }: Board, isTicked: boolean): string {
  return adminView(c, 'comments/gather', { t, count: openThreads(threads).length, isTicked })
}

/** Every part that follows a change at this place, each marked to replace its older self. */
export function changedParts(board: Board, place: Place): string {
  return [
    threadList(board, place),
    tabCount(board, tabOfPlace(place)),
    threadIndex(board),
    gatherBox(board, true),
  ]
    .map((html) =>
      html.replace(/data-comments="([^"]+)"/, `$& hx-swap-oob="outerMorph:[data-comments='$1']"`),
    )
    .join('')
}
