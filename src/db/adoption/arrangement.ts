import type { Connection } from '../connect.ts'
import { SchemaError } from '../errors.ts'
import { type Mapping, readMapping, sharedTables } from './mapping.ts'

/** Whose the three tables are. `waiting` means that Articles has made them, and `adopt` has not run. */
export type Arrangement =
  { kind: 'empty' | 'own' } | { kind: 'waiting'; found: string[] } | { kind: 'adopted'; mapping: Mapping }

/** Works on any database, migrated or not. */
export async function findArrangement({ db, dialect }: Connection): Promise<Arrangement> {
  const plain = db.withoutPlugins()
  const found = []
  for (const table of sharedTables) if (await dialect.hasTable(plain, table)) found.push(table)
  // Asked last, so that the tables of an instance that has just migrated are not taken for those of Articles.
  if (!(await dialect.hasTable(plain, 'FounderFileState')))
    return found.length > 0 ? { kind: 'waiting', found } : { kind: 'empty' }
  const mapping = await readMapping(plain)
  return mapping ? { kind: 'adopted', mapping } : { kind: 'own' }
}

export function refuseIfWaiting(arrangement: Arrangement): void {
  if (arrangement.kind !== 'waiting') return
  throw new SchemaError(
    `This database already has ${new Intl.ListFormat('en-GB').format(arrangement.found)}, which Founder Files did not make. Nothing has changed. To see how it would use them, run: founder-files adopt\nIf that has been done, this login lacks its grants on the tables of Founder Files.`,
  )
}
