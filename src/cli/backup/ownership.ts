import type { Connection } from '../../db/connect.ts'
import { allEntries } from '../../db/leads/ledger.ts'
import type { LedgerEntry } from '../../domain/leads/ledger.ts'

// A ledger does not name its installation. But ids are random, so one that it shares with a backup is proof.

export interface FoundLedger {
  entries: LedgerEntry[]
  /** Of the database beside it. Null if there is none that can be read. */
  accountIds: string[] | null
}

export type Ownership = 'own' | 'foreign' | 'unknown'

/** Accounts are never deleted. In a schema from before the views, the authors of files stand for them. */
export async function accountIdsIn({ db, dialect }: Connection): Promise<string[]> {
  const hasViews = await dialect.hasTable(db, 'FounderFileAccount')
  const rows = await (hasViews
    ? db.selectFrom('FounderFileAccountView').select('Id').execute()
    : db.selectFrom('FounderFile').select('CreatedBy as Id').distinct().execute())
  return rows.map(({ Id }) => Id)
}

export async function entryIdsIn({ db, dialect }: Connection): Promise<Set<string>> {
  const entries = (await dialect.hasTable(db, 'FounderFileLedger')) ? await allEntries(db) : []
  return new Set(entries.map(({ id }) => id))
}

export async function ownershipOf(
  { entries, accountIds }: FoundLedger,
  backup: Connection,
): Promise<Ownership> {
  const ownAccounts = await accountIdsIn(backup)
  // With no account, the backup has no file and so no lead that could come back.
  if (ownAccounts.length === 0 || accountIds?.some((id) => ownAccounts.includes(id))) return 'own'
  const ownEntries = await entryIdsIn(backup)
  if (entries.some(({ id }) => ownEntries.has(id))) return 'own'
  for (const id of entries.flatMap(({ leadIds }) => leadIds))
    if (await backup.db.selectFrom('DownloadLead').select('Id').where('Id', '=', id).executeTakeFirst())
      return 'own'
  return accountIds ? 'foreign' : 'unknown'
}
