import type { FounderFile } from '../../domain/files/file.ts'
import type { Db } from '../database.ts'
import { insertInBulk } from '../query/insert-in-bulk.ts'
import { slicesOf } from '../query/slices.ts'

/** Who has edited or submitted the file since it was last published. */
export async function recentEditors(db: Db, file: FounderFile): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFileAuditLog')
    .select('ActorId')
    .distinct()
    .where('FounderFileId', '=', file.id)
    .where('Revision', '>', file.publishedRevision ?? 0)
    .where((eb) => eb('EventType', '=', 'field-change').or('Action', '=', 'submit-for-review'))
    .execute()
  return rows.map((row) => row.ActorId)
}

export function addCommentNotices(trx: Db, commentId: string, recipientIds: string[]): Promise<void> {
  const rows = recipientIds.map((id) => ({ CommentId: commentId, RecipientId: id }))
  return insertInBulk(trx, 'FounderFileCommentNotice', rows)
}

/** The ids of the file's comments that this person has yet to be emailed about. */
export async function untoldComments(db: Db, fileId: string, recipientId: string): Promise<string[]> {
  const rows = await db
    .selectFrom('FounderFileCommentNotice as notice')
    .innerJoin('FounderFileComment as comment', 'comment.Id', 'notice.CommentId')
    .select('comment.Id')
    .where('comment.FounderFileId', '=', fileId)
    .where('notice.RecipientId', '=', recipientId)
    .execute()
  return rows.map((row) => row.Id)
}

const idsPerStatement = 500

export async function markTold(db: Db, recipientId: string, commentIds: string[]): Promise<void> {
  for (const ids of slicesOf(commentIds, idsPerStatement)) {
    await db
      .deleteFrom('FounderFileCommentNotice')
      .where('RecipientId', '=', recipientId)
      .where('CommentId', 'in', ids)
      .execute()
  }
}
