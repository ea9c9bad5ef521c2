import type { Db, Tables } from './database.ts'

type CounterName = Tables['FounderFileCounter']['Name']

/** `askedAt` is a time of `performance.now()`. */
interface Reading {
  value: number
  askedAt: number
}

const publicVersions = new WeakMap<Db, Reading>()

/** This process's newest reading of `public-version`. All that it keeps in memory can follow that one reading. */
export function lastPublicVersion(db: Db): Reading | undefined {
  return publicVersions.get(db)
}

export async function readCounter(db: Db, name: CounterName): Promise<number> {
  const askedAt = performance.now()
  const row = await db
    .selectFrom('FounderFileCounter')
    .select('Value')
    .where('Name', '=', name)
    .executeTakeFirstOrThrow()
  if (name === 'public-version' && askedAt > (publicVersions.get(db)?.askedAt ?? 0)) {
    publicVersions.set(db, { value: row.Value, askedAt })
  }
  return row.Value
}

/** The row stays locked until the transaction ends, and a rollback gives the number back. */
export async function bumpCounter(trx: Db, name: CounterName): Promise<void> {
  await trx
    .updateTable('FounderFileCounter')
    .set((eb) => ({ Value: eb('Value', '+', 1) }))
    .where('Name', '=', name)
    .execute()
}
