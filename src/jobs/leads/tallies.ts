import { catchUpOnce } from '../../db/leads/catch-up.ts'
import { second } from '../../domain/time.ts'
import type { Recurring } from '../outbox/handler.ts'

/** After an upgrade every lead waits, and other recurring work must still get its turn. */
const longestTurnMs = 5 * second

/** Only keeps readers quick: they never rely on it having run. */
export const tallyNewLeads: Recurring = {
  name: 'tally-leads',
  everyMs: 10 * second,
  async run({ db }) {
    const deadline = performance.now() + longestTurnMs
    while ((await catchUpOnce(db)) && performance.now() < deadline);
  },
}
