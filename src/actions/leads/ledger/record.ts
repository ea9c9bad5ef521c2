import { randomUUID } from 'node:crypto'
import type { Db } from '../../../db/database.ts'
import { insertEntry } from '../../../db/leads/ledger.ts'
import type { LedgerEntry } from '../../../domain/leads/ledger.ts'

/** Call it in the transaction that makes the change, and sync the ledger once that has committed. */
export function addToLedger(trx: Db, entry: Omit<LedgerEntry, 'id'>): Promise<void> {
  return insertEntry(trx, { id: randomUUID(), ...entry })
}
