import type { App } from '../actions/app.ts'
import { accountJobs } from './accounts/jobs.ts'
import { leadJobs } from './leads/jobs.ts'
import { createRunner, type Runner } from './outbox/runner.ts'
import { siteJobs } from './site/jobs.ts'
import { storageJobs } from './uploads/jobs.ts'
import { editorialJobs } from './workflow/jobs.ts'

/** A runner for every area's jobs. */
export function createOutbox(app: App): Runner {
  const areas = [leadJobs(app.settings), editorialJobs, accountJobs, storageJobs, siteJobs]
  return createRunner(
    app,
    Object.assign({}, ...areas.map((area) => area.handlers)),
    areas.flatMap((area) => area.recurring),
  )
}
