import { setResolved } from '../../db/comments/comments.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { threadWith } from '../../domain/comments/comment.ts'
import { parseId } from '../../domain/id.ts'
import { orNotFound } from '../../domain/refusal.ts'
import type { App } from '../app.ts'
import { changeThreads } from './change-threads.ts'

export const threadVerbs = ['resolve', 'reopen'] as const
export type ThreadVerb = (typeof threadVerbs)[number]

/** Resolves or reopens the thread that holds a comment, and gives that comment's id. Twice is as once. */
export function settleThread(
  app: App,
  actor: Admin,
  fileId: string,
  commentId: unknown,
  verb: ThreadVerb,
): Promise<string> {
  return changeThreads(app, actor, fileId, async (trx, _, threads) => {
    const id = orNotFound(parseId(commentId))
    const thread = orNotFound(threadWith(threads, id))
    const resolved = thread.resolved ?? { at: app.clock.now(), byId: actor.id }
    await setResolved(trx, thread.id, verb === 'resolve' ? resolved : null)
    return id
  })
}
