import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'

export async function up(_db: Db, _t: ColumnTypes): Promise<void> {}
