import { recordErasure } from '../../db/leads/erasures.ts'
import { countLeads, deleteJobsOf, deleteLeads, oldestLeads } from '../../db/leads/lead-removal.ts'
import { oneTurn } from '../../db/query/in-turns.ts'
import { type Admin, requirePermission } from '../../domain/accounts/admin.ts'
import { leadRetentionCutoff } from '../../domain/leads/erasure.ts'
import type { App } from '../app.ts'
import { closeAllMonths } from '../sponsors/close-months.ts'

const batchSize = 200

/** Deletes the leads that are too old to keep, and answers how many. Visitors can write between its batches. */
export async function purgeLeads(app: App, actor: Admin): Promise<number> {
  requirePermission(actor, 'records.erase')
  await closeAllMonths(app)
  const now = app.clock.now()
  const capturedBy = leadRetentionCutoff(now)
  // The record comes first, so that no lead goes without one even if the command is killed.
  const leads = await countLeads(app.db, { capturedBy })
  await recordErasure(app.db, 'purge-leads', actor.id, now, { capturedBy, leads })

  let purged = 0
  for (;;) {
    const count = await oneTurn(app.db, async (trx) => {
      const batch = await oldestLeads(trx, capturedBy, batchSize)
      if (batch.length === 0) return 0
      await deleteJobsOf(trx, batch)
      await deleteLeads(trx, batch)
      return batch.length
    })
    purged += count
    if (count < batchSize) return purged
  }
}
