import { requireLedger, syncLedger } from '../../actions/leads/ledger/sync.ts'
import { fillGaps, scrubIfDue } from '../../actions/leads/ledger/upkeep.ts'
import type { JobKind } from '../../domain/outbox/jobs.ts'
import { day, second } from '../../domain/time.ts'
import type { JobArea, JobHandler } from '../outbox/handler.ts'
import { sendErasureRequest } from './erasure-request.ts'

/** For an area whose jobs may send a lead or quote one. Each first makes sure that no restore has undone an erasure. */
export function afterLedger({ handlers, recurring }: JobArea): JobArea {
  const guarded = (handler: JobHandler<JobKind>): JobHandler<JobKind> =>
    (async (app, payload, job) => {
      await requireLedger(app)
      return handler(app, payload, job)
    }) as JobHandler<JobKind>
  const all = Object.entries(handlers as Record<string, JobHandler<JobKind>>)
  return { handlers: Object.fromEntries(all.map(([kind, handler]) => [kind, guarded(handler)])), recurring }
}

export const erasureJobs: JobArea = afterLedger({
  handlers: { 'erasure-request-email': sendErasureRequest },
  recurring: [
    { name: 'fill-ledger-gaps', everyMs: day, run: fillGaps },
    { name: 'sync-ledger', everyMs: 15 * second, run: (app) => syncLedger(app).then(() => scrubIfDue(app)) },
  ],
})
