import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { references, required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('AdminIdentity')
    .addColumn('AdminUserId', t.id, required)
    .addColumn('IdentityHash', t.text(64), required)
    .addColumn('Label', t.text(254), required)
    .addColumn('LinkedAt', t.instant, required)
    .addPrimaryKeyConstraint('PK_AdminIdentity', ['AdminUserId'])
    .addUniqueConstraint('UQ_AdminIdentity_IdentityHash', ['IdentityHash'])
    .$call(references('AdminUserId', 'AdminUser', 'cascade'))
    .execute()
}
