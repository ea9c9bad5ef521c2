import type { Kysely } from 'kysely'
import type { AccountTables } from './tables/accounts.ts'
import type { AdoptionTables } from './tables/adoption.ts'
import type { CommentTables } from './tables/comments.ts'
import type { ConsentTables } from './tables/consent.ts'
import type { FileTables } from './tables/files.ts'
import type { HistoryTables } from './tables/history.ts'
import type { LeadTables } from './tables/leads.ts'
import type { LinkTables } from './tables/links.ts'
import type { OutboxTables } from './tables/outbox.ts'
import type { PageTables } from './tables/pages.ts'
import type { SearchTables } from './tables/search.ts'
import type { SponsorTables } from './tables/sponsors.ts'
import type { SystemTables } from './tables/system.ts'
import type { TaxonomyTables } from './tables/taxonomy.ts'
import type { UploadTables } from './tables/uploads.ts'
import type { WorkflowTables } from './tables/workflow.ts'

export interface Tables
  extends AccountTables,
    AdoptionTables,
    ConsentTables,
    PageTables,
    CommentTables,
    SearchTables,
    FileTables,
    HistoryTables,
    LeadTables,
    LinkTables,
    OutboxTables,
    SponsorTables,
    SystemTables,
    TaxonomyTables,
    UploadTables,
    WorkflowTables {}

/** The database or a transaction on it. Repositories take either. */
export type Db = Kysely<Tables>
