import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { defaultsTo } from './parts.ts'

export async function up(db: Db, t: ColumnTypes): Promise<void> {
  // Not `tinyint`, which Babelfish fails to add to an existing table.
  await db.schema.alterTable('FounderFile').addColumn('PreviewPages', t.int, defaultsTo(0)).execute()
}
