import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { defaultsTo } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  await db.schema.alterTable('FounderFile').addColumn('PreviewPages', t.tinyint, defaultsTo(0)).execute()
}
