import { type Comment, pathOfKey, type Thread } from '../../../domain/comments/comment.ts'
import type { FounderFile } from '../../../domain/files/file.ts'
import type { comment as commentSchema } from '../../openapi/review.ts'
import type { Json } from '../../openapi/schemas.ts'

/** A reply repeats the place and the state of its thread. */
export function commentJson(file: FounderFile, thread: Thread, comment: Comment): Json<typeof commentSchema> {
  const { place, resolved } = thread
  const nowhere = { field: null, lang: null, version: null, page: null }
  return {
    ...comment,
    replyTo: comment.id === thread.id ? null : thread.id,
    ...nowhere,
    ...('key' in place ? { field: pathOfKey(file, place.key) ?? 'learningPoints' } : place),
    resolvedAt: resolved?.at ?? null,
    resolvedBy: resolved?.byId ?? null,
  }
}

export function commentsJson(file: FounderFile, threads: Thread[]): object {
  const items = threads.flatMap((thread) => thread.comments.map((each) => commentJson(file, thread, each)))
  return { items, total: items.length }
}
