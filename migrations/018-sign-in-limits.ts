import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileSignInLimit')
    .addColumn('KeyHash', t.text(64), required)
    .addColumn('Used', t.int, required)
    .addColumn('EndsAt', t.instant, required)
    .addPrimaryKeyConstraint('PK_FounderFileSignInLimit', ['KeyHash'])
    .execute()
}
