import type { App } from '../actions/app.ts'
import { accountJobs } from './accounts/jobs.ts'
import { commentJobs } from './comments/jobs.ts'
import { leadJobs } from './leads/jobs.ts'
import { afterLedger, erasureJobs } from './leads/ledger.ts'
import { linkJobs } from './links/jobs.ts'
import { backlogJobs } from './outbox/backlog-alert.ts'
import { createRunner, type Runner } from './outbox/runner.ts'
import { outboxSweeps } from './outbox/sweeps.ts'
import { pageJobs } from './pages/jobs.ts'
import { sealingJobs } from './sealing.ts'
import { searchJobs } from './search/jobs.ts'
import { siteJobs } from './site/jobs.ts'
import { sponsorJobs } from './sponsors/jobs.ts'
import { storageJobs } from './uploads/jobs.ts'
import { editorialJobs } from './workflow/jobs.ts'

/** A runner for every area's jobs. Most tests leave PDFs undrawn, which saves them seconds. */
export function createOutbox(app: App, { drawsPages = true } = {}): Runner {
  const areas = [
    erasureJobs,
    afterLedger(leadJobs(app.settings)),
    afterLedger(editorialJobs),
    afterLedger(commentJobs),
    accountJobs,
    storageJobs,
    // After storage, two of whose handlers it extends.
    ...(drawsPages ? [pageJobs] : []),
    siteJobs,
    searchJobs,
    linkJobs,
    backlogJobs,
    sponsorJobs,
    sealingJobs(app.settings),
  ]
  const handlers = Object.assign({}, ...areas.map((area) => area.handlers))
  return createRunner(app, handlers, [...outboxSweeps, ...areas.flatMap((area) => area.recurring)])
}
