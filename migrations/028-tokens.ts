import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { addIndex, references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileToken')
    .addColumn('TokenHash', t.text(64), required)
    .addColumn('Id', t.id, required)
    .addColumn('AdminUserId', t.id, required)
    .addColumn('Name', t.text(120), required)
    .addColumn('Role', t.text(20), required)
    .addColumn('CreatedAt', t.instant, required)
    .addColumn('ExpiresAt', t.instant, required)
    .addColumn('LastUsedAt', t.instant)
    .addPrimaryKeyConstraint('PK_FounderFileToken', ['TokenHash'])
    .addUniqueConstraint('UQ_FounderFileToken_Id', ['Id'])
    .$call(references('AdminUserId', 'AdminUser', 'cascade'))
    .execute()
  await addIndex(db, 'FounderFileToken', 'Admin', ['AdminUserId'])

  // The name and not the id, so that a log outlives the token.
  for (const log of ['FounderFileAuditLog', 'FounderFileAdminLog']) {
    await db.schema.alterTable(log).addColumn('TokenName', t.text(120)).execute()
  }
}
