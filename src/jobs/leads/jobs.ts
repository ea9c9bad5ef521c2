import { bringBackFutureJobs, deleteFinishedJobs } from '../../db/outbox/job-sweep.ts'
import { longestWait } from '../../domain/outbox/jobs.ts'
import { day, minute, plus } from '../../domain/time.ts'
import type { Settings } from '../../services/settings.ts'
import type { JobArea } from '../outbox/handler.ts'
import { postEvent } from '../workflow/post-event.ts'
import { sendLeadEmail } from './email.ts'
import { handOffToCrm, handOffToSponsor } from './handoffs.ts'
import { sendLeadNotice } from './notice.ts'

const finishedJobsKept = 30 * day

export function leadJobs({ crmWebhook }: Settings): JobArea {
  return {
    handlers: {
      'lead-email': sendLeadEmail,
      // With no CRM there is no handler, so its handoffs wait, at no cost, until one is configured.
      ...(crmWebhook && { 'crm-handoff': handOffToCrm(crmWebhook) }),
      'sponsor-handoff': handOffToSponsor,
      'lead-notice': sendLeadNotice,
      'event-webhook': postEvent,
    },
    recurring: [
      {
        name: 'sweep-jobs',
        everyMs: day,
        run: (app) => deleteFinishedJobs(app.db, plus(app.clock.now(), -finishedJobsKept)),
      },
      {
        // For a server whose clock was wrong, and one that has left test mode.
        name: 'bring-back-jobs',
        everyMs: 10 * minute,
        run: ({ db, clock }) => bringBackFutureJobs(db, clock.now(), plus(clock.now(), longestWait)),
      },
    ],
  }
}
