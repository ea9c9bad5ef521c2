import type { Db } from './database.ts'

/** Every column whose values are sealed under `APP_SECRET`. */
const places = {
  authenticators: { table: 'AdminTotp', key: 'AdminUserId', column: 'SealedSecret' },
  webhooks: { table: 'FounderFileSponsor', key: 'Id', column: 'WebhookSecret' },
} as const
export type SealedKind = keyof typeof places

export interface SealedValue {
  /** The account's or the sponsor's. */
  id: string
  stored: string
}

export function listSealed(db: Db, kind: SealedKind): Promise<SealedValue[]> {
  const { table, key, column } = places[kind]
  return db
    .selectFrom(table)
    .select([`${key} as id`, `${column} as stored`])
    .where(column, '!=', '')
    .$castTo<SealedValue>()
    .execute()
}

/** Leaves alone a value that someone has replaced since it was read. */
export async function replaceSealed(
  db: Db,
  kind: SealedKind,
  old: SealedValue,
  sealed: string,
): Promise<void> {
  const { table, key, column } = places[kind]
  await db
    .updateTable(table)
    .set({ [column]: sealed })
    .where(key, '=', old.id)
    .where(column, '=', old.stored)
    .execute()
}
