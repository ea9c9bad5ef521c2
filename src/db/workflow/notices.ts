import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'

/** Someone sent a file that this admin had submitted back to draft. */
export interface Notice {
  fileId: string
  fileNumber: number
  actorName: string
}

export async function addNotice(
  trx: Db,
  notice: { recipientId: string; fileId: string; actorId: string; now: Instant },
): Promise<void> {
  await trx
    .insertInto('FounderFileNotice')
    .values({
      RecipientId: notice.recipientId,
      FounderFileId: notice.fileId,
      ActorId: notice.actorId,
      CreatedAt: notice.now,
    })
    .execute()
}

/** Each notice is shown once. */
export async function takeNotices(db: Db, recipientId: string): Promise<Notice[]> {
  const rows = await db
    .selectFrom('FounderFileNotice as notice')
    .innerJoin('FounderFile as file', 'file.Id', 'notice.FounderFileId')
    .innerJoin('FounderFileAccountView as actor', 'actor.Id', 'notice.ActorId')
    .select([
      'notice.Id as id',
      'file.Id as fileId',
      'file.FileNumber as fileNumber',
      'actor.Name as actorName',
    ])
    .where('notice.RecipientId', '=', recipientId)
    .orderBy('notice.Id')
    .limit(5)
    .execute()
  const ids = rows.map((row) => row.id)
  if (ids.length > 0) await db.deleteFrom('FounderFileNotice').where('Id', 'in', ids).execute()
  return rows
}
