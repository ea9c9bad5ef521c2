import { migrations } from '../../../migrations/index.ts'
import type { Connection } from '../connect.ts'
import { migrationTable } from '../migrate.ts'
import { untyped } from './rows.ts'

/** Such a database may have tables and columns that this release would leave behind. */
export async function isOfNewerRelease({ db, dialect }: Connection): Promise<boolean> {
  if (!(await dialect.hasTable(db.withoutPlugins(), migrationTable))) return false
  const applied = await untyped(db).selectFrom(migrationTable).select('Name').execute()
  return applied.some(({ Name }) => !Object.hasOwn(migrations, String(Name)))
}
