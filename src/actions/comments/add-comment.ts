import { randomUUID } from 'node:crypto'
import { listAdmins } from '../../db/accounts/admins.ts'
import { insertComment, setResolved } from '../../db/comments/comments.ts'
import { addCommentNotices, recentEditors } from '../../db/comments/notices.ts'
import type { Db } from '../../db/database.ts'
import type { Admin } from '../../domain/accounts/admin.ts'
import { type Comment, emailDueAt, isRepeat, openThreads, threadsAt } from '../../domain/comments/comment.ts'
import type { FounderFile } from '../../domain/files/file.ts'
import type { Body } from '../../domain/input.ts'
import type { NewJob } from '../../domain/outbox/jobs.ts'
import type { App } from '../app.ts'
import { queueJobs } from '../outbox/queue-jobs.ts'
import { changeThreads } from './change-threads.ts'
import { readSubject, readText } from './read-comment.ts'

async function tellConcerned(
  app: App,
  trx: Db,
  file: FounderFile,
  comment: Comment,
  earlier: Comment[],
): Promise<void> {
  const concerned = [
    file.createdBy,
    ...(await recentEditors(trx, file)),
    ...[file.submission, file.holder, file.rejection].map((step) => step?.actorId),
    ...earlier.map(({ authorId }) => authorId),
  ]
  const recipientIds = (await listAdmins(trx))
    .filter(({ id, isActive }) => isActive && id !== comment.authorId && concerned.includes(id))
    .map(({ id }) => id)
  await addCommentNotices(trx, comment.id, recipientIds)
  const jobFor = (recipientId: string): NewJob => ({
    kind: 'comment-email',
    payload: { fileId: file.id, recipientId },
    lane: 'staff-mail',
    fileId: file.id,
    dedupeKey: `comments:${file.id}:${recipientId}`,
    dueAt: emailDueAt(comment.createdAt, comment.createdAt),
  })
  await queueJobs(app, trx, ...recipientIds.map(jobFor))
}

/** Gives the comment's id, which for a repeat is that of the first. A reply reopens a resolved thread. */
export function addComment(app: App, actor: Admin, fileId: string, sent: Body): Promise<string> {
  return changeThreads(app, actor, fileId, async (trx, file, threads) => {
    const comment = {
      id: randomUUID(),
      body: readText(sent),
      authorId: actor.id,
      authorName: actor.name,
      createdAt: app.clock.now(),
    }
    const subject = await readSubject(trx, file, threads, sent)
    const isReply = 'id' in subject
    const latest = isReply
      ? subject.comments.slice(-1)
      : openThreads(threadsAt(threads, subject)).map(({ comments }) => comments[0])
    const repeated = latest.find((earlier) => isRepeat(earlier, comment))
    if (repeated) return repeated.id

    await insertComment(trx, file.id, comment, subject)
    if (isReply && subject.resolved) await setResolved(trx, subject.id, null)
    await tellConcerned(app, trx, file, comment, isReply ? subject.comments : [])
    return comment.id
  })
}
