import { bringBackFutureJobs, deleteFinishedJobs } from '../../db/outbox/job-sweep.ts'
import { longestWait } from '../../domain/outbox/jobs.ts'
import { day, minute, plus } from '../../domain/time.ts'
import type { Recurring } from './handler.ts'

const finishedJobsKept = 30 * day

export const outboxSweeps: Recurring[] = [
  {
    name: 'sweep-jobs',
    everyMs: day,
    run: ({ db, clock }) => deleteFinishedJobs(db, plus(clock.now(), -finishedJobsKept)),
  },
  {
    // For a server whose clock was wrong, and one that has left test mode.
    name: 'bring-back-jobs',
    everyMs: 10 * minute,
    run: ({ db, clock }) => bringBackFutureJobs(db, clock.now(), plus(clock.now(), longestWait)),
  },
]
