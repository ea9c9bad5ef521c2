import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileComment')
    .addColumn('Id', t.arrival.id)
    .addColumn('Serial', t.arrival.serial)
    .addColumn('FounderFileId', t.id, required)
    .addColumn('ReplyToId', t.id)
    .addColumn('FieldKey', t.text(100))
    .addColumn('PdfLang', t.code(2))
    .addColumn('PdfVersion', t.int)
    .addColumn('Page', t.int)
    .addColumn('AuthorId', t.id, required)
    .addColumn('CreatedAt', t.instant, required)
    .addColumn('ResolvedById', t.id)
    .addColumn('ResolvedAt', t.instant)
    .addColumn('Body', t.longText, required)
    .$call(references('FounderFileId', 'FounderFile', 'cascade'))
    .$call(references('AuthorId', 'AdminUser', 'no action'))
    .$call(references('ResolvedById', 'AdminUser', 'no action'))
    .execute()
  await addIndex(db, 'FounderFileComment', 'File', ['FounderFileId'])

  await db.schema
    .createTable('FounderFileCommentNotice')
    .addColumn('CommentId', t.id, required)
    .addColumn('RecipientId', t.id, required)
    .addPrimaryKeyConstraint('PK_FounderFileCommentNotice', ['CommentId', 'RecipientId'])
    .$call(references('CommentId', 'FounderFileComment', 'cascade'))
    .$call(references('RecipientId', 'AdminUser', 'cascade'))
    .execute()
}
