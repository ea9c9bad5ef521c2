import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { required } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema
    .createTable('FounderFileConsentWords')
    .addColumn('ConsentVersion', t.text(40), required)
    .addColumn('Marketing', t.text(1000), required)
    .addColumn('Partners', t.text(1000), required)
    .addPrimaryKeyConstraint('PK_FounderFileConsentWords', ['ConsentVersion'])
    .execute()
}
