import type { Selectable } from 'kysely'
import * as v from 'valibot'
import { type LedgerEntry, ledgerEntry } from '../../domain/leads/ledger.ts'
import type { Db, Tables } from '../database.ts'
import { RolledBack, violatedConstraint } from '../errors.ts'
import { countRows } from '../query/results.ts'
import { slicesOf } from '../query/slices.ts'
import { transact } from '../transact.ts'

/** The last page that a database has applied, and one entry by which to know that page. */
export interface Head {
  page: number
  entryId: string | null
}

const entriesPerPage = 500

function toEntry(row: Selectable<Tables['FounderFileLedger']>): LedgerEntry {
  return v.parse(ledgerEntry, { ...JSON.parse(row.Detail), id: row.Id, kind: row.Kind, at: row.OccurredAt })
}

/** Call it in the transaction that does what the entry says. */
export async function insertEntry(trx: Db, { id, kind, at, ...detail }: LedgerEntry): Promise<void> {
  try {
    await trx
      .insertInto('FounderFileLedger')
      .values({ Id: id, Kind: kind, OccurredAt: at, Detail: JSON.stringify(detail) })
      .execute()
  } catch (error) {
    if (violatedConstraint(error)?.kind !== 'unique') throw error
    throw new RolledBack('Another process is applying the same entry of the ledger.')
  }
}

export async function notYetApplied(db: Db, entries: LedgerEntry[]): Promise<LedgerEntry[]> {
  const left = new Map(entries.map((entry) => [entry.id, entry]))
  for (const some of slicesOf(entries, entriesPerPage)) {
    const ids = some.map(({ id }) => id)
    const rows = await db.selectFrom('FounderFileLedger').select('Id').where('Id', 'in', ids).execute()
    for (const { Id } of rows) left.delete(Id)
  }
  return [...left.values()]
}

export async function headOf(db: Db): Promise<Head> {
  const row = await db
    .selectFrom('FounderFileLedger')
    .select(['Page', 'Id'])
    .where('Page', 'is not', null)
    .orderBy('Page', 'desc')
    .orderBy('Id', 'desc')
    .limit(1)
    .executeTakeFirst()
  return { page: row?.Page ?? 0, entryId: row?.Id ?? null }
}

/** With null, as many of the unwritten entries as fit a page. */
export async function entriesOnPage(db: Db, page: number | null): Promise<LedgerEntry[]> {
  const rows = await db
    .selectFrom('FounderFileLedger')
    .selectAll()
    .where('Page', page === null ? 'is' : '=', page)
    .orderBy('Id')
    .limit(entriesPerPage)
    .execute()
  return rows.map(toEntry)
}

export function countUnwritten(db: Db): Promise<number> {
  return countRows(db.selectFrom('FounderFileLedger').where('Page', 'is', null))
}

export async function allEntries(db: Db): Promise<LedgerEntry[]> {
  return (await db.selectFrom('FounderFileLedger').selectAll().execute()).map(toEntry)
}

/** Their ids start with `key-`, so the primary key finds them. */
export async function keyEntries(db: Db): Promise<LedgerEntry[]> {
  const rows = await db
    .selectFrom('FounderFileLedger')
    .selectAll()
    .where('Id', '>', 'k')
    .where('Id', '<', 'l')
    .execute()
  return rows.map(toEntry)
}

/** Records that storage has these entries on this page. It refuses if the database has gone back meanwhile. */
export function markWritten(db: Db, page: number, entries: LedgerEntry[]): Promise<void> {
  const ids = entries.map(({ id }) => id)
  return transact(db, async (trx) => {
    const head = await headOf(trx)
    const { numUpdatedRows } = await trx
      .updateTable('FounderFileLedger')
      .set({ Page: page })
      .where('Id', 'in', ids)
      .executeTakeFirstOrThrow()
    if (head.page < page - 1 || Number(numUpdatedRows) < ids.length)
      throw new RolledBack('The database was restored while the ledger was being read.')
  })
}

export async function markAllUnwritten(db: Db): Promise<void> {
  await db.updateTable('FounderFileLedger').set({ Page: null }).where('Page', 'is not', null).execute()
}
