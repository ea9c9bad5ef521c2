import type { Comment, Place, Thread } from '../../domain/comments/comment.ts'
import type { Instant } from '../../domain/time.ts'
import type { Db } from '../database.ts'
import { prepared } from '../query/prepared.ts'

const commentRows = prepared((db, { fileId }: { fileId: string }) =>
  db
    .selectFrom('FounderFileComment as comment')
    .innerJoin('FounderFileAccountView as author', 'author.Id', 'comment.AuthorId')
    .leftJoin('FounderFileAccountView as resolver', 'resolver.Id', 'comment.ResolvedById')
    .leftJoin('FounderFileAsset as pdf', (join) =>
      join
        .onRef('pdf.FounderFileId', '=', 'comment.FounderFileId')
        .onRef('pdf.Slot', '=', 'comment.PdfLang')
        .onRef('pdf.Version', '=', 'comment.PdfVersion')
        .on('pdf.PurgedAt', 'is', null),
    )
    .leftJoin('FounderFilePdfPage as drawn', (join) =>
      join.onRef('drawn.PdfId', '=', 'pdf.Id').onRef('drawn.Number', '=', 'comment.Page'),
    )
    .select(['comment.Id', 'ReplyToId', 'FieldKey', 'PdfLang', 'PdfVersion', 'Page', 'Body'])
    .select(['AuthorId', 'comment.CreatedAt', 'ResolvedById', 'ResolvedAt'])
    .select(['author.Name as AuthorName', 'resolver.Name as ResolverName', 'drawn.PixelHash'])
    .where('comment.FounderFileId', '=', fileId)
    .orderBy('comment.Serial'),
)

/** All of a file's threads, oldest first, in one query. */
export async function threadsOf(db: Db, fileId: string): Promise<Thread[]> {
  const threads = new Map<string, Thread>()
  for (const row of await commentRows(db, { fileId })) {
    const { Id: id, PdfLang: lang, PdfVersion: version, Page: page, ResolvedAt: at, ResolvedById: byId } = row
    const comment = {
      id,
      body: row.Body,
      authorId: row.AuthorId,
      authorName: row.AuthorName,
      createdAt: row.CreatedAt,
    }
    if (row.ReplyToId) threads.get(row.ReplyToId)?.comments.push(comment)
    else
      threads.set(id, {
        id,
        place: lang && version && page ? { lang, version, page } : { key: row.FieldKey ?? '' },
        hasImage: row.PixelHash !== null,
        comments: [comment],
        resolved: at && byId ? { at, byId, byName: row.ResolverName ?? '' } : null,
      })
  }
  return [...threads.values()]
}

export async function insertComment(
  trx: Db,
  fileId: string,
  comment: Comment,
  on: Place | Thread,
): Promise<void> {
  await trx
    .insertInto('FounderFileComment')
    .values({
      Id: comment.id,
      FounderFileId: fileId,
      AuthorId: comment.authorId,
      CreatedAt: comment.createdAt,
      Body: comment.body,
      ...('id' in on && { ReplyToId: on.id }),
      ...('key' in on && { FieldKey: on.key }),
      ...('page' in on && { PdfLang: on.lang, PdfVersion: on.version, Page: on.page }),
    })
    .execute()
}

/** Null reopens the thread. */
export async function setResolved(
  trx: Db,
  threadId: string,
  resolved: { at: Instant; byId: string } | null,
): Promise<void> {
  await trx
    .updateTable('FounderFileComment')
    .set({ ResolvedAt: resolved?.at ?? null, ResolvedById: resolved?.byId ?? null })
    .where('Id', '=', threadId)
    .execute()
}
