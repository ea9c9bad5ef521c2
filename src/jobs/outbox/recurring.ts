import type { App } from '../../actions/app.ts'
import { lastTurns, takeTurn } from '../../db/outbox/job-state.ts'
import type { Recurring } from './handler.ts'
import { scrubbed } from './scrub.ts'

export async function runRecurring(app: App, recurring: Recurring[]): Promise<void> {
  if (recurring.length === 0) return
  const turns = await lastTurns(app.db)
  for (const work of recurring) {
    const [last, now] = [turns.get(work.name) ?? null, app.clock.now()]
    // The distance is absolute, so that a clock set back does not stop the work.
    const isDue = last === null || Math.abs(Date.parse(now) - Date.parse(last)) >= work.everyMs
    if (!isDue || !(await takeTurn(app.db, work.name, last, now))) continue
    try {
      await work.run(app)
    } catch (error) {
      app.log.error({ name: work.name, error: scrubbed(error) }, 'Recurring work failed')
    }
  }
}
