import { closeAllMonths } from '../../actions/sponsors/close-months.ts'
import { hour } from '../../domain/time.ts'
import type { JobArea } from '../outbox/handler.ts'

/** A change by SQL closes no month first, so months are also closed soon after they end. */
export const sponsorJobs: JobArea = {
  handlers: {},
  recurring: [{ name: 'close-months', everyMs: hour, run: closeAllMonths }],
}
