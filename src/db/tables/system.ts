import type { LedgerEntry } from '../../domain/leads/ledger.ts'
import type { Instant } from '../../domain/time.ts'

export interface SystemTables {
  FounderFileCounter: { Name: 'file-number' | 'public-version'; Value: number }
  /** Small values that all processes share, such as test mode's clock. */
  FounderFileState: { Name: string; Value: string | null }
  /** The entries of the ledger that this database has applied. */
  FounderFileLedger: {
    Id: string
    Kind: LedgerEntry['kind']
    OccurredAt: Instant
    Detail: string
    /** The page in storage that holds it. Null until it is written there. */
    Page: number | null
  }
}
