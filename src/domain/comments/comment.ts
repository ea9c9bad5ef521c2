import type { TextRule } from '../files/field-rules.ts'
import { fieldPath, toFields } from '../files/fields.ts'
import type { FounderFile } from '../files/file.ts'
import type { Lang } from '../lang.ts'
import { type Instant, minute, plus } from '../time.ts'

export const commentRule = { min: 1, max: 2000, required: true, multiline: true } as const satisfies TextRule

export interface PagePlace {
  lang: Lang
  version: number
  page: number
}

/** What a thread is about. A field goes by its key, so a learning point keeps its comments when it moves. */
export type Place = { key: string } | PagePlace

export interface Comment {
  id: string
  body: string
  authorId: string
  authorName: string
  createdAt: Instant
}

export interface Thread {
  /** That of its first comment. */
  id: string
  place: Place
  /** Its page has been drawn, and that version of the PDF is still kept. */
  hasImage: boolean
  comments: [Comment, ...Comment[]]
  resolved: { at: Instant; byId: string; byName: string } | null
}

/** Equal for equal places, and safe in an address: `langs.ar.title`, or `ar.v2.14` for a page. */
export function placeName(place: Place): string {
  return 'key' in place ? place.key : `${place.lang}.v${place.version}.${place.page}`
}

export function threadsAt(threads: readonly Thread[], place: Place): Thread[] {
  return threads.filter((thread) => placeName(thread.place) === placeName(place))
}

export function openThreads(threads: readonly Thread[]): Thread[] {
  return threads.filter((thread) => !thread.resolved)
}

export function threadWith(threads: readonly Thread[], commentId: unknown): Thread | undefined {
  return threads.find(({ comments }) => comments.some(({ id }) => id === commentId))
}

/** The key of a field that the file has, given by its key or by its path. */
export function fieldKeyOf(file: FounderFile, field: string): string | null {
  const key = field.replace(
    /(?<=^learningPoints\.)\d+(?=\.)/,
    (place) => file.learningPoints[Number(place)]?.id ?? place,
  )
  return Object.hasOwn(toFields(file), key) ? key : null
}

/** The path that a key has today, or null for a learning point that has been removed. */
export function pathOfKey(file: FounderFile, key: string): string | null {
  const fields = toFields(file)
  return Object.hasOwn(fields, key) ? fieldPath(key, fields.learningPoints) : null
}

const repeatWindow = 10 * minute

/** A double click or a retry: the same person has just said the same thing. */
export function isRepeat(earlier: Comment, sent: Comment): boolean {
  const isRecent = sent.createdAt < plus(earlier.createdAt, repeatWindow)
  return isRecent && earlier.authorId === sent.authorId && earlier.body === sent.body
}

const quietTime = 10 * minute
const longestWait = 30 * minute

/** An email waits until the comments have stopped for a while, so that one holds them all. */
export function emailDueAt(first: Instant, last: Instant): Instant {
  return plus(first, Math.min(Date.parse(last) - Date.parse(first) + quietTime, longestWait))
}
