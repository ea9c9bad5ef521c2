import type { Db } from '../src/db/database.ts'
import type { ColumnTypes } from '../src/db/engine/dialect.ts'
import { up as system } from './001-system.ts'
import { up as accounts } from './002-accounts.ts'
import { up as catalogue } from './003-catalogue.ts'
import { up as files } from './004-files.ts'
import { up as assets } from './005-assets.ts'
import { up as leads } from './006-leads.ts'
import { up as jobs } from './007-jobs.ts'
import { up as desk } from './008-desk.ts'
import { up as links } from './009-links.ts'
import { up as erasures } from './010-erasures.ts'
import { up as sessions } from './011-sessions.ts'
import { up as leadTallies } from './012-lead-tallies.ts'
import { up as sponsorDeletion } from './013-sponsor-deletion.ts'
import { up as adoption } from './014-adoption.ts'
import { up as identities } from './015-identities.ts'
import { up as people } from './016-people.ts'
import { up as jobOrder } from './017-job-order.ts'
import { up as signInLimits } from './018-sign-in-limits.ts'
import { up as ledger } from './019-ledger.ts'
import { up as audit } from './020-audit.ts'
import { up as statements } from './021-statements.ts'
import { up as consent } from './022-consent.ts'
import { up as leadLists } from './023-lead-lists.ts'
import { up as pages } from './024-pages.ts'
import { up as previewPages } from './025-preview-pages.ts'
import { up as comments } from './026-comments.ts'
import { up as search } from './027-search.ts'
import { up as tokens } from './028-tokens.ts'
import { up as leadTotals } from './029-lead-totals.ts'
import { up as fileReads } from './030-file-reads.ts'

/** In the order in which they run. A migration only writes, so that it can also be printed as a script. */
export const migrations: Record<string, (db: Db, t: ColumnTypes) => Promise<void>> = {
  '001-system': system,
  '002-accounts': accounts,
  '003-catalogue': catalogue,
  '004-files': files,
  '005-assets': assets,
  '006-leads': leads,
  '007-jobs': jobs,
  '008-desk': desk,
  '009-links': links,
  '010-erasures': erasures,
  '011-sessions': sessions,
  '012-lead-tallies': leadTallies,
  '013-sponsor-deletion': sponsorDeletion,
  '014-adoption': adoption,
  '015-identities': identities,
  '016-people': people,
  '017-job-order': jobOrder,
  '018-sign-in-limits': signInLimits,
  '019-ledger': ledger,
  '020-audit': audit,
  '021-statements': statements,
  '022-consent': consent,
  '023-lead-lists': leadLists,
  '024-pages': pages,
  '025-preview-pages': previewPages,
  '026-comments': comments,
  '027-search': search,
  '028-tokens': tokens,
  '029-lead-totals': leadTotals,
  '030-file-reads': fileReads,
}
